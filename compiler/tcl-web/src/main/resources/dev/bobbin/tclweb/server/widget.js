// What all widgets share: options, state, and the events of the pointer.

const STYLES = {bg: 'background-color', fg: 'color', font: 'font', width: 'width', height: 'height'};

/** The DOM's event for each of the language's. Pointer events come from a finger or a pen too. */
const POINTER_EVENTS = {
  click: 'click',
  dblclick: 'dblclick',
  mouseover: 'pointerenter',
  mouseout: 'pointerleave',
  mousedown: 'pointerdown',
  mouseup: 'pointerup',
  mousedrag: 'pointermove',
};

/** An event belongs to the innermost widget that listens for it. */
const claimed = new WeakSet();

export function setAttribute(element, name, value) {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, value);
}

export class Widget {
  parent = null;
  options = {};
  place = {};
  events = new Set();
  #page;
  /** The value that the batch has given, and the number of the event with which the user last changed it. */
  #offered = null;
  #editedAt = 0;

  /** The box is what is laid out and styled: the element, or one around it. */
  constructor(name, page, element, box = element) {
    this.name = name;
    this.#page = page;
    this.element = element;
    this.box = box;
    if (name === null) return;
    element.dataset.widget = name;
    box.classList.add('widget');
    for (const [type, domType] of Object.entries(POINTER_EVENTS)) {
      (type === 'click' ? element : box).addEventListener(domType, event => this.#pointed(type, event));
    }
  }

  get isDisabled() {
    return this.options.state === 'disabled' || Boolean(this.parent?.isDisabled);
  }

  get isEditable() {
    return !this.isDisabled && this.options.state !== 'readonly';
  }

  /** What a screen reader calls a widget that shows no name. */
  get description() {
    return this.options.text || this.options.placeholder || this.name.replace(/[_.-]+/g, ' ').trim();
  }

  /** Forgets all that the server has said, before it says it again. */
  reset() {
    Object.keys(this.options).forEach(option => this.configure(option, ''));
    this.configure('value', '');
    this.place = {};
    this.events = new Set();
  }

  configure(option, value) {
    this.options[option] = value;
    if (option === 'value') {
      this.#offered = value;
    } else if (option === 'visible') {
      this.box.hidden = value === '0';
    } else if (option in STYLES) {
      // Cleared first, since a browser keeps the old value in place of one that it does not know.
      this.box.style.removeProperty(STYLES[option]);
      this.box.style.setProperty(STYLES[option], value);
      this.box.classList.toggle(`has-${option}`, value !== '');
    }
  }

  /** Ends a batch, which the server made after the events up to number ack. */
  settle(ack) {
    // An older value would undo what the user has done since. The answer to that will bring a newer one.
    if (this.#offered !== null && ack >= this.#editedAt) this.showValue(this.#offered);
    this.#offered = null;
    this.refresh();
  }

  showValue() {}

  /** Brings the element's attributes into line with the options, the events and the containers. */
  refresh() {
    this.box.classList.toggle('disabled', this.isDisabled);
    this.box.classList.toggle('dragged', this.events.has('mousedrag'));
    if ('disabled' in this.element) this.element.disabled = this.isDisabled;
    else setAttribute(this.element, 'aria-disabled', this.isDisabled || null);
  }

  /** Sends an event if the app listens for it, and says whether it did. */
  fire(type, [x, y] = [0, 0], value = '', ...before) {
    if (!this.events.has(type) || this.isDisabled) return false;
    const number = this.#page.link.send(type, this.name, x, y, value, ...before);
    if (type === 'change' || type === 'select') this.#editedAt = number;
    return true;
  }

  /** Where the pointer is, in the widget's own pixels. */
  locate(event) {
    const {left, top} = this.box.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  /** Does what the widget itself does on a click, before the app hears of it. */
  clicked() {}

  #pointed(type, event) {
    if (type === 'click') this.clicked(event);
    if (!this.events.has(type) || claimed.has(event)) return;
    if (type === 'mousedrag' ? !(event.buttons & 1) : event.button > 0) return;
    claimed.add(event);
    const isByKey = type === 'click' && event.detail === 0;
    this.fire(type, isByKey ? [0, 0] : this.locate(event).map(Math.floor));
  }
}

/** A widget whose element takes no keys of its own. If it can be clicked, Enter and Space click it. */
export class PlainWidget extends Widget {
  constructor(name, page, element) {
    super(name, page, element);
    element.addEventListener('keydown', event => {
      if (event.target === element && (event.key === 'Enter' || event.key === ' ')) {
        event.preventDefault();
        this.fire('click') || this.fire('dblclick');
      }
    });
  }

  refresh() {
    super.refresh();
    const isButton = this.events.has('click') || this.events.has('dblclick');
    setAttribute(this.element, 'role', isButton ? 'button' : null);
    setAttribute(this.element, 'tabindex', isButton && !this.isDisabled ? 0 : null);
  }
}
