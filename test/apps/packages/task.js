onmessage = ({ data }) => postMessage(data.at(-1));
