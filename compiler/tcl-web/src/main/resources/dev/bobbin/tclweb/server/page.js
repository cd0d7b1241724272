// Applies the server's changes to the document. Text goes in only as text, and style only through single properties.

import {Canvas} from './canvas.js';
import {Input} from './input.js';
import {keepingPlace} from './layout.js';
import {Link} from './link.js';
import {Listbox} from './listbox.js';
import {showAlert, showError, showFailure} from './notices.js';
import {Button, Checkbox, Container, Label} from './widgets.js';

const TYPES = {
  label: Label,
  button: Button,
  input: Input,
  checkbox: Checkbox,
  listbox: Listbox,
  canvas: Canvas,
  container: Container,
};

class Page {
  noticesSeen = 0;
  #widgets = new Map();
  /** The widgets that the batch has removed. One that it makes anew is used again, to keep the focus and caret. */
  #former = new Map();
  #isResuming = false;
  #root = new Container(null, this, document.querySelector('main'));
  /** The widgets that the batch has changed, and the containers whose children it has. */
  #touched = new Set();
  #disordered = new Set();
  link = new Link(this);

  receive({tab, title, seen, ack, changes, error}) {
    if (error !== undefined) showError(error);
    if (!changes) return;
    this.#isResuming = Boolean(tab);
    if (tab) {
      document.title = title;
      this.noticesSeen = seen;
      this.#former = this.#widgets;
      this.#widgets = new Map();
      this.#root.children.clear();
      this.#disordered.add(this.#root);
    }
    changes.forEach(change => this.#apply(...change));
    this.#former.clear();
    keepingPlace(() => this.#disordered.forEach(container => container.arrange()));
    this.#touched.forEach(widget => widget.settle(ack));
    this.#disordered.clear();
    this.#touched.clear();
  }

  /** The server no longer knows this tab. */
  restart() {
    this.#widgets.clear();
    showAlert('The app has started again.');
  }

  showStatus(text, isFinal) {
    const status = document.getElementById('status');
    if (status.textContent !== text) status.textContent = text;
    this.#root.element.inert = isFinal;
  }

  #apply(kind, subject, ...rest) {
    if (kind === 'alert' || kind === 'failure') {
      this.noticesSeen++;
      (kind === 'alert' ? showAlert : showFailure)(subject);
      return;
    }
    const widget = kind === 'create' ? this.#create(subject, ...rest) : this.#widgets.get(subject);
    if (!widget) return;
    this.#touched.add(widget);
    switch (kind) {
      case 'remove':
        this.#remove(widget);
        break;
      case 'pack':
      case 'grid':
        widget.place = {...rest[0], isGrid: kind === 'grid'};
        this.#disordered.add(widget.parent);
        break;
      case 'configure':
        widget.configure(...rest);
        if (rest[0] === 'visible') this.#disordered.add(widget.parent);
        break;
      case 'listen':
        widget.events = new Set(rest[0]);
        break;
      case 'items':
        widget.splice(...rest);
        break;
      case 'clear':
        widget.clear();
        break;
      case 'draw':
        widget.draw(...rest);
        break;
    }
  }

  #create(name, type, parent) {
    if (this.#widgets.has(name)) this.#remove(this.#widgets.get(name));
    let widget = this.#former.get(name);
    if (widget?.constructor === TYPES[type]) {
      widget.reset(this.#isResuming);
    } else {
      widget = new TYPES[type](name, this);
    }
    widget.parent = parent === null ? this.#root : this.#widgets.get(parent);
    widget.parent.children.add(widget);
    this.#widgets.set(name, widget);
    this.#disordered.add(widget.parent);
    if (widget instanceof Container) this.#disordered.add(widget);
    return widget;
  }

  #remove(widget) {
    widget.parent.children.delete(widget);
    this.#disordered.add(widget.parent);
    const gone = [widget];
    for (const each of gone) {
      this.#widgets.delete(each.name);
      this.#former.set(each.name, each);
      each.events.clear();
      each.children?.forEach(child => gone.push(child));
      each.children?.clear();
    }
  }
}

new Page();
