// A list of items. A select element would hide them on a phone, and cut off long ones.

import {Widget, setAttribute} from './widget.js';

const PAGE = 10;

let choices = 0;

export class Listbox extends Widget {
  #chosen = null;

  constructor(name, page) {
    super(name, page, document.createElement('ul'));
    this.element.setAttribute('role', 'listbox');
    this.element.addEventListener('keydown', event => this.#pressed(event));
  }

  reset() {
    super.reset();
    this.element.replaceChildren();
  }

  splice(from, removed, texts) {
    let next = this.element.children[from] ?? null;
    for (let i = 0; i < removed; i++) {
      const gone = next;
      next = gone.nextSibling;
      gone.remove();
    }
    const items = document.createDocumentFragment();
    for (const text of texts) {
      const item = items.appendChild(document.createElement('li'));
      item.setAttribute('role', 'option');
      item.textContent = text;
    }
    this.element.insertBefore(items, next);
    if (!this.element.contains(this.#chosen)) this.#mark(null);
  }

  showValue(index) {
    this.#mark(index === '' ? null : (this.element.children[index] ?? null));
  }

  refresh() {
    super.refresh();
    setAttribute(this.element, 'tabindex', this.isDisabled ? null : 0);
    setAttribute(this.element, 'aria-label', this.description);
    setAttribute(this.element, 'aria-readonly', this.options.state === 'readonly' || null);
  }

  clicked({target}) {
    if (target.parentNode === this.element) this.#choose(this.#indexOf(target));
  }

  #pressed(event) {
    const at = this.#indexOf(this.#chosen);
    const last = this.element.children.length - 1;
    const moves = {ArrowDown: at + 1, ArrowUp: at - 1, PageDown: at + PAGE, PageUp: at - PAGE, Home: 0, End: last};
    if (event.key in moves) {
      const to = Math.min(Math.max(moves[event.key], 0), last);
      if (to !== at) this.#choose(to);
    } else if (event.key === ' ') {
      this.#choose(Math.max(at, 0));
      this.fire('click');
    } else if (event.key === 'Enter') {
      if (!this.fire('dblclick') && !this.fire('click')) this.#choose(Math.max(at, 0));
    } else {
      return;
    }
    event.preventDefault();
  }

  #indexOf(item) {
    return item ? Array.prototype.indexOf.call(this.element.children, item) : -1;
  }

  #choose(index) {
    const item = this.element.children[index];
    if (!item || !this.isEditable) return;
    this.#mark(item);
    item.scrollIntoView({block: 'nearest'});
    this.fire('select', [0, 0], String(index));
  }

  #mark(item) {
    this.#chosen?.removeAttribute('aria-selected');
    this.#chosen = item;
    if (item) {
      item.setAttribute('aria-selected', 'true');
      item.id ||= `choice-${++choices}`;
    }
    setAttribute(this.element, 'aria-activedescendant', item ? item.id : null);
  }
}
