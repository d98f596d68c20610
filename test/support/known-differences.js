// The rows of the table of features on which a real engine disagrees, each under its reason.

/** No page can see these, in any browser. */
const OUT_OF_SIGHT = {
  "A WebGL extension has no global name": /^(ANGLE|EXT|KHR|OES|WEBGL)_|^WebGL\w+(OES|EXT)$/,
  "Only a worker has it":
    /GlobalScope$|^(AudioWorkletProcessor|Clients?|WindowClient|Worker(Location|Navigator)|importScripts|fonts|FileReaderSync|FileSystemSyncAccessHandle|PushMessageData|RTCRtpScriptTransformer|(Extendable(Message)?|Fetch|Install|Notification|Push(SubscriptionChange)?|RTCTransform|Sync)Event)$/,
  "Each instance has it, and not the prototype":
    /^Event\.prototype\.isTrusted$|QueuingStrategy\.prototype\.highWaterMark$/
};

export const isOutOfSight = (name) => Object.values(OUT_OF_SIGHT).some((names) => names.test(name));

/** `missed`: the engine lacks it, and no build would say so. `needless`: the reverse. */
const DIFFERENCES = {
  "Node 8": {
    missed: {
      "It was still called wake": `Atomics.notify`,
      "The objects exist, but their class has no global name": `Performance PerformanceObserverEntryList`
    }
  },
  "Node 10": {
    missed: {
      "The objects exist, but their class has no global name": `Performance PerformanceObserverEntryList`
    }
  },
  "Node 12": {
    missed: {
      "The objects exist, but their class has no global name": `Performance PerformanceObserverEntryList`
    }
  },
  "Node 24": {
    needless: {
      "The data lags behind a line that is still kept up": `Blob.prototype.textStream PerformanceResourceTiming.prototype.contentEncoding
        PerformanceResourceTiming.prototype.contentType
        PerformanceResourceTiming.prototype.finalResponseHeadersStart
        PerformanceResourceTiming.prototype.firstInterimResponseStart
        PerformanceResourceTiming.prototype.renderBlockingStatus
        Request.prototype.isReloadNavigation SubtleCrypto.prototype.decapsulateBits
        SubtleCrypto.prototype.decapsulateKey SubtleCrypto.prototype.encapsulateBits
        SubtleCrypto.prototype.encapsulateKey SubtleCrypto.prototype.getPublicKey
        SubtleCrypto.supports`
    }
  },
  WebKit: {
    missed: {
      "WPE is built without these parts of Safari": `AuthenticatorAssertionResponse AuthenticatorAttestationResponse AuthenticatorResponse
        BlobEvent CanvasCaptureMediaStreamTrack Clipboard ClipboardItem Credential
        CredentialsContainer FileSystemDirectoryHandle FileSystemFileHandle FileSystemHandle
        HTMLDataListElement InputDeviceInfo MediaCapabilities MediaDeviceInfo MediaDevices
        MediaEncryptedEvent MediaKeyMessageEvent MediaKeySession MediaKeyStatusMap
        MediaKeySystemAccess MediaKeys MediaMetadata MediaRecorder MediaSession MediaStream
        MediaStreamAudioDestinationNode MediaStreamAudioSourceNode MediaStreamTrack
        MediaStreamTrackEvent OverconstrainedError PaymentMethodChangeEvent PaymentRequest
        PaymentRequestUpdateEvent PaymentResponse PermissionStatus Permissions
        PictureInPictureEvent PictureInPictureWindow PublicKeyCredential PushManager
        PushSubscription PushSubscriptionOptions RTCCertificate RTCDTMFSender
        RTCDTMFToneChangeEvent RTCDataChannel RTCDataChannelEvent RTCDtlsTransport
        RTCEncodedAudioFrame RTCEncodedVideoFrame RTCError RTCErrorEvent RTCIceCandidate
        RTCIceTransport RTCPeerConnection RTCPeerConnectionIceErrorEvent
        RTCPeerConnectionIceEvent RTCRtpReceiver RTCRtpScriptTransform RTCRtpSender
        RTCRtpTransceiver RTCSctpTransport RTCSessionDescription RTCStatsReport RTCTrackEvent
        RemotePlayback SpeechRecognitionAlternative SpeechRecognitionErrorEvent
        SpeechRecognitionEvent SpeechRecognitionResult SpeechRecognitionResultList
        SpeechSynthesis SpeechSynthesisErrorEvent SpeechSynthesisEvent SpeechSynthesisUtterance
        SpeechSynthesisVoice StorageManager VideoPlaybackQuality WebGL2RenderingContext
        WebGLTransformFeedback WebGLVertexArrayObject speechSynthesis
        document.exitPictureInPicture document.exitPointerLock document.pictureInPictureElement
        document.pictureInPictureEnabled document.pointerLockElement navigator.canShare
        navigator.clipboard navigator.credentials navigator.mediaCapabilities navigator.mediaDevices
        navigator.mediaSession navigator.permissions navigator.requestMediaKeySystemAccess
        navigator.share navigator.storage`,
      "The objects exist, but their class has no global name": `ReadableStreamDefaultController ReadableStreamDefaultReader`,
      "It needs a cross-origin isolated page": `SharedArrayBuffer`
    },
    needless: {
      "WPE exposes what desktop Safari does not": `GPUBuffer GPUCommandEncoder GPUComputePassEncoder GPUQueue GPURenderPassEncoder Touch
        TouchEvent TouchList`
    }
  },
  "Chromium 56": {
    missed: {
      "The objects exist, but their class has no global name": `DeviceMotionEventAcceleration DeviceMotionEventRotationRate FileSystem
        FileSystemDirectoryEntry FileSystemDirectoryReader FileSystemEntry FileSystemFileEntry
        FontFaceSet FontFaceSetLoadEvent Geolocation InputDeviceInfo
        ReadableStreamDefaultController ReadableStreamDefaultReader SpeechRecognitionAlternative
        SpeechRecognitionResult SpeechRecognitionResultList SpeechSynthesis
        SpeechSynthesisErrorEvent SpeechSynthesisVoice VideoPlaybackQuality`,
      "Qt is built without these parts of Chrome": `RTCDTMFSender RTCDTMFToneChangeEvent RTCTrackEvent`
    },
    needless: {
      "This build has them before the data says so, or after": `ImageBitmapRenderingContext RemotePlayback`
    }
  },
  "Firefox 68": {
    missed: {
      "The objects exist, but their class has no global name": `DeviceMotionEventAcceleration DeviceMotionEventRotationRate Geolocation
        ReadableStreamDefaultController ReadableStreamDefaultReader`,
      "The extended support release has them turned off": `PushManager PushSubscription PushSubscriptionOptions ServiceWorker
        ServiceWorkerContainer ServiceWorkerRegistration navigator.serviceWorker`,
      "It needs a touch screen": `TouchEvent`
    },
    needless: {
      "This build has them before the data says so, or after": `BatteryManager VisualViewport`
    }
  }
};

export function knownDifferences(engine) {
  const { missed = {}, needless = {} } = DIFFERENCES[engine] ?? {};
  const namesIn = (reasons) =>
    Object.values(reasons)
      .flatMap((names) => names.split(/\s+/))
      .sort();
  return { missed: namesIn(missed), needless: namesIn(needless) };
}
