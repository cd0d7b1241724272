// A text field. The server is sent the text before and after each edit, and merges that with its script's changes.

import {Widget, setAttribute} from './widget.js';

/** So that the text fits in a message twice, whatever its characters. */
const LONGEST = 20_000;

let labels = 0;

/** Where a place in a text is once the text has changed. The server follows a keystroke by the same rule. */
function follow(place, from, to) {
  const shorter = Math.min(from.length, to.length);
  let end = 0;
  while (end < shorter && from.at(-1 - end) === to.at(-1 - end)) end++;
  let start = 0;
  while (start < shorter - end && from[start] === to[start]) start++;
  if (place >= from.length - end) return place + to.length - from.length;
  return place <= start || from.length === to.length ? place : to.length - end;
}

export class Input extends Widget {
  /** The text as of the last edit, and the server's as of the last batch that gave one. */
  #text = '';
  #given = '';
  #isResuming = false;
  /** To change the text would end an input method's composition, so a value waits for that. */
  #isComposing = false;
  #waiting = null;
  #label = null;

  constructor(name, page) {
    super(name, page, document.createElement('input'));
    const input = this.element;
    Object.assign(input, {type: 'text', maxLength: LONGEST, autocomplete: 'off'});
    input.addEventListener('input', () => this.#edited());
    // Whatever changes the text without a keystroke, as a password manager does, may say no more than this.
    input.addEventListener('change', () => this.#edited());
    input.addEventListener('compositionstart', () => (this.#isComposing = true));
    input.addEventListener('compositionend', () => {
      this.#isComposing = false;
      this.#edited();
      if (this.#waiting !== null) this.#replace(this.#waiting);
    });
    input.addEventListener('keydown', event => event.key === 'Enter' && !event.isComposing && this.fire('enter'));
  }

  reset(isResuming) {
    super.reset();
    this.#isResuming = isResuming;
  }

  settle(ack) {
    super.settle(ack);
    this.#isResuming = false;
  }

  showValue(value) {
    // The server has never heard what was typed in a field that nothing is bound to.
    const isNews = !this.#isResuming || this.events.has('change') || value !== this.#given;
    this.#given = value;
    if (isNews) this.#replace(value);
  }

  /** Takes the label that comes just before it, if any, for its name. */
  nameAfter(label) {
    this.#label = label;
    this.refresh();
  }

  refresh() {
    super.refresh();
    const input = this.element;
    input.readOnly = this.options.state === 'readonly';
    setAttribute(input, 'placeholder', this.options.placeholder || null);
    const label = this.options.text || this.options.placeholder ? null : this.#label?.element;
    if (label) label.id ||= `label-${++labels}`;
    setAttribute(input, 'aria-labelledby', label ? label.id : null);
    setAttribute(input, 'aria-label', label ? null : this.description);
  }

  #edited() {
    const [before, after] = [this.#text, this.element.value];
    if (before === after) return;
    this.#text = after;
    this.#waiting = null;
    // A script can set a text that is too long to send twice.
    if (before.length > LONGEST) this.fire('change', [0, 0], after);
    else this.fire('change', [0, 0], after, before);
  }

  #replace(text) {
    this.#waiting = this.#isComposing ? text : null;
    const input = this.element;
    const {value, selectionStart, selectionEnd, selectionDirection} = input;
    if (this.#isComposing || value === text) return;
    input.value = text;
    // A field drops line breaks.
    this.#text = input.value;
    if (input === document.activeElement) {
      const [start, end] = [selectionStart, selectionEnd].map(place => follow(place, value, this.#text));
      input.setSelectionRange(start, end, selectionDirection);
    }
  }
}
