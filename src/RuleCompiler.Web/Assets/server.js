async function request(path, options) {
  const response = await fetch(path, options).catch(failure => {
    throw failure.name === "AbortError" ? failure : new Error(
      "The request did not get through. Is rulec serve still running? If a file has changed since you added it, add it again.");
  });
  if (!response.ok) {
    const refusal = await response.json().catch(() => ({ error: response.statusText }));
    throw new Error(refusal.error);
  }
  return response;
}

function form(fields, files) {
  const body = new FormData();
  Object.entries(fields).forEach(([name, value]) => body.append(name, value));
  files.forEach(file => body.append("file", file));
  return body;
}

const json = async (path, options) => (await request(path, options)).json();
const post = (path, value) =>
  json(path, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(value) });

export const shippedPacks = () => json("api/packs");
export const project = () => json("api/project");
export const uploadPack = files => json("api/packs", { method: "POST", body: form({}, files) });
export const review = (text, pack) => post("api/draft", { text, pack });
export const complete = (text, pack) => post("api/completions", { text, pack });

/** Runs a check, and gives the report's address and formats. */
export async function check(fields, models, signal, onProgress) {
  const response = await request("api/checks", { method: "POST", body: form(fields, models), signal });
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (unfinished + chunk.value).split("\n");
    unfinished = lines.pop();
    for (const step of lines.map(line => JSON.parse(line))) {
      if (step.error) throw new Error(step.error);
      if (step.report) return step;
      onProgress(step);
    }
  }
  throw new Error("The server stopped before the check had ended.");
}
