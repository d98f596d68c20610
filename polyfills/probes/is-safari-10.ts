/**
 * Safari 10.0 (WebKit 602) sometimes pads with "null". No call shows it reliably, so the engine
 * is known by name: https://bugs.webkit.org/show_bug.cgi?id=161944
 */
export default function isSafari10(): boolean {
  return typeof navigator === "object" && ("" + navigator.userAgent).indexOf("Kit/602") > 0;
}

declare const navigator: { userAgent?: string };
