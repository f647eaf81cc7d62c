// Making elements. Text only ever enters the page as text nodes, never as markup.

export const byId = id => document.getElementById(id);

// element("div.cell.free", child, ...) takes elements and strings, and skips what is false or missing.
export function element(description, ...children) {
  const [tag, ...classes] = description.split(".");
  const made = document.createElement(tag);
  made.classList.add(...classes);
  made.append(...children.flat().filter(Boolean));
  return made;
}

export function drawing(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children.flat().filter(Boolean));
  return made;
}

export const hint = text => element("p.hint", text);

// reveal scrolls a box, and nothing around it, so that something in it can be seen.
export function reveal(box, item) {
  const outer = box.getBoundingClientRect(), inner = item.getBoundingClientRect();
  if (inner.top < outer.top || inner.bottom > outer.top + box.clientHeight) {
    box.scrollTop += inner.top - outer.top - box.clientHeight / 3;
  }
}

// messages shows diagnostics. One with a place in a file that has an editor is a button that goes there.
export function messages(diagnostics, editorOf) {
  return diagnostics.flatMap(d => [d, ...d.notes ?? []]).map(d => {
    const editor = d.line && editorOf(d.file);
    const place = editor ? element("button.place", `${d.file}:${d.line}:${d.column}`) : d.file && `${d.file}: `;
    if (editor) place.onclick = () => editor.goTo(d.line, d.column);
    return element(`div.message.${d.severity}`, place, element("b", `${d.severity}: `), d.message);
  });
}
