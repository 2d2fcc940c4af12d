'use strict';

const report = JSON.parse(document.getElementById('data').textContent);
const byId = id => document.getElementById(id);
const number = value => value.toLocaleString('en-US');
const count = (value, noun) => `${number(value)} ${noun}${value === 1 ? '' : 's'}`;

// Strings become text nodes, so nothing from a model or a rule is ever parsed as markup.
function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') node.addEventListener(name, value);
    else node.setAttribute(name, value);
  }
  for (const child of children.flat()) if (child) node.append(child);
  return node;
}

const html = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS(byId('plan').namespaceURI, tag), attributes, children);
const button = (text, click, attributes = {}) => html('button', { ...attributes, click }, text);
const jumpLink = (text, jump) => html('a', { href: '#', click: event => { event.preventDefault(); jump(); } }, text);

function press(pressed, released) {
  byId(pressed).ariaPressed = true;
  byId(released).ariaPressed = false;
}
