// The simple widgets.

import {arrange} from './layout.js';
import {PlainWidget, Widget, setAttribute} from './widget.js';

function showText(element, text = '') {
  if (element.textContent !== text) element.textContent = text;
}

export class Label extends PlainWidget {
  constructor(name, page) {
    super(name, page, document.createElement('label'));
  }

  refresh() {
    super.refresh();
    showText(this.element, this.options.text);
  }
}

export class Button extends Widget {
  constructor(name, page) {
    super(name, page, document.createElement('button'));
    this.element.type = 'button';
  }

  refresh() {
    super.refresh();
    showText(this.element, this.options.text);
    setAttribute(this.element, 'aria-label', this.options.text ? null : this.description);
  }
}

export class Checkbox extends Widget {
  #caption = document.createElement('span');

  constructor(name, page) {
    super(name, page, document.createElement('input'), document.createElement('label'));
    this.element.type = 'checkbox';
    this.box.classList.add('checkbox');
    this.box.append(this.element, this.#caption);
  }

  clicked(event) {
    if (this.isEditable) this.fire('change', [0, 0], this.element.checked ? '1' : '0');
    else event.preventDefault();
  }

  showValue(value) {
    this.element.checked = value === '1';
  }

  refresh() {
    super.refresh();
    showText(this.#caption, this.options.text);
    setAttribute(this.element, 'aria-label', this.options.text ? null : this.description);
    setAttribute(this.element, 'aria-readonly', this.options.state === 'readonly' || null);
  }
}

export class Container extends PlainWidget {
  /** In the order made. */
  children = new Set();
  #wasDisabled = false;

  constructor(name, page, element = document.createElement('div')) {
    super(name, page, element);
    element.classList.add('container');
  }

  reset() {
    super.reset();
    this.children.clear();
  }

  refresh() {
    super.refresh();
    if (this.isDisabled !== this.#wasDisabled) {
      this.#wasDisabled = this.isDisabled;
      this.children.forEach(child => child.refresh());
    }
  }

  arrange() {
    const children = [...this.children];
    arrange(this.element, children);
    children.forEach((child, i) => child.nameAfter?.(children[i - 1] instanceof Label ? children[i - 1] : null));
  }
}
