// Asking the server.

// channel returns a function that sends a request, and drops the one before if that is still out. What has
// been dropped resolves to null. A failure of the server itself is an answer like any other.
export function channel() {
  let current;
  return async request => {
    current?.abort();
    if (!request) return null;
    const {signal} = current = new AbortController();
    const failure = message => ({status: 2, output: "", diagnostics: [{severity: "error", message}]});
    let answer;
    try {
      const response = await fetch("api/work", {method: "POST", headers: {"Content-Type": "application/json"}, body: JSON.stringify(request), signal});
      answer = response.ok ? await response.json() : failure(await response.text());
    } catch {
      answer = failure("The server does not answer. Is certc serve still running?");
    }
    return signal.aborted ? null : answer;
  };
}
