// A link holds the whole state in its fragment, which a browser never sends to a server.

const mostBytes = 1 << 20;

export async function toFragment(state) {
  const packed = new Blob([JSON.stringify(state)]).stream().pipeThrough(new CompressionStream("deflate-raw"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  return "#" + btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

// fromFragment returns null for one that is damaged or too large. Each field of the state is a string.
export async function fromFragment(fragment) {
  try {
    const bytes = Uint8Array.from(atob(fragment.slice(1).replaceAll("-", "+").replaceAll("_", "/")), c => c.charCodeAt(0));
    const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate-raw")).pipeThrough(new TextDecoderStream()).getReader();
    let text = "";
    for (let piece; !(piece = await reader.read()).done;) {
      if ((text += piece.value).length > mostBytes) return null;
    }
    const state = JSON.parse(text);
    return Object.values(state).every(value => typeof value === "string") ? state : null;
  } catch {
    return null;
  }
}
