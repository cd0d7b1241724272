// A drawing surface. It shrinks to fit a narrow screen, and its events are in its own pixels all the same.

import {Widget, setAttribute} from './widget.js';

const STEP = 10;
const ARROWS = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1]};

export class Canvas extends Widget {
  /** Where the keys have put the pointer, and whether they hold its button down. */
  #cursor = null;
  #isHeld = false;

  constructor(name, page) {
    super(name, page, document.createElement('canvas'));
    const canvas = this.element;
    // So that a stroke goes on when it strays over the edge.
    canvas.addEventListener('pointerdown', event => event.isTrusted && canvas.setPointerCapture(event.pointerId));
    canvas.addEventListener('keydown', event => this.#pressed(event));
    canvas.addEventListener('keyup', event => event.key === 'Shift' && this.#hold(false));
    canvas.addEventListener('blur', () => this.#hold(false));
  }

  reset() {
    super.reset();
    this.clear();
  }

  configure(option, value) {
    if (option === 'width' || option === 'height') {
      this.options[option] = value;
      setAttribute(this.element, option, value === '' ? null : parseInt(value, 10));
    } else {
      super.configure(option, value);
    }
  }

  refresh() {
    super.refresh();
    const isLive = this.events.size > 0;
    setAttribute(this.element, 'role', isLive ? 'application' : 'img');
    setAttribute(this.element, 'tabindex', isLive && !this.isDisabled ? 0 : null);
    setAttribute(this.element, 'aria-label', this.description);
  }

  locate(event) {
    const canvas = this.element;
    const {width, height} = canvas.getBoundingClientRect();
    const [x, y] = super.locate(event);
    return [(x * canvas.width) / width || 0, (y * canvas.height) / height || 0];
  }

  clear() {
    this.element.getContext('2d').clearRect(0, 0, this.element.width, this.element.height);
  }

  draw(shapes) {
    const pen = this.element.getContext('2d');
    pen.lineCap = 'round';
    for (const [kind, fill, stroke, width, x1, y1, x2, y2] of shapes) {
      pen.beginPath();
      if (kind === 'oval') {
        pen.ellipse((x1 + x2) / 2, (y1 + y2) / 2, (x2 - x1) / 2, (y2 - y1) / 2, 0, 0, 2 * Math.PI);
      } else if (kind === 'rectangle') {
        pen.rect(x1, y1, x2 - x1, y2 - y1);
      } else {
        pen.moveTo(x1, y1);
        pen.lineTo(x2, y2);
      }
      // A colour that the browser does not know would leave the last shape's.
      pen.fillStyle = pen.strokeStyle = 'black';
      Object.assign(pen, {fillStyle: fill, strokeStyle: stroke, lineWidth: width});
      if (fill) pen.fill();
      if (stroke && width > 0) pen.stroke();
    }
  }

  #pressed(event) {
    const {width, height} = this.element;
    this.#cursor ??= [width >> 1, height >> 1];
    if (event.key in ARROWS) {
      this.#hold(event.shiftKey);
      const moved = this.#cursor.map((place, axis) => place + ARROWS[event.key][axis] * STEP);
      const [x, y] = [width, height].map((size, axis) => Math.max(Math.min(moved[axis], size - 1), 0));
      this.#cursor = [x, y];
      this.element.style.setProperty('--x', `${(100 * x) / width}%`);
      this.element.style.setProperty('--y', `${(100 * y) / height}%`);
      if (this.#isHeld) this.fire('mousedrag', this.#cursor);
    } else if (event.key === ' ' || event.key === 'Enter') {
      this.#hold(true);
      this.#hold(false);
      this.fire('click', this.#cursor) || this.fire('dblclick', this.#cursor);
    } else {
      return;
    }
    event.preventDefault();
  }

  #hold(isHeld) {
    if (isHeld !== this.#isHeld) this.fire(isHeld ? 'mousedown' : 'mouseup', this.#cursor);
    this.#isHeld = isHeld;
  }
}
