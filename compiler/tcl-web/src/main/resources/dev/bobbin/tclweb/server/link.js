// The WebSocket to the server. Events are numbered and kept until the server has acknowledged them, so that each runs
// exactly once however often the connection drops.

const LEFT = 4000;
const REPLACED = 4001;
const IDLE = 4002;
/** The codes after which another try would end the same way. */
const FINAL = [1008, 1009, 1011, IDLE];

const MOST_IN_FLIGHT = 32;
const MOST_WAITING = 2000;
/** Three of the server's heartbeats. */
const SILENCE_MS = 45_000;
const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 3000;

const VALUE = 5;

export class Link {
  #page;
  #socket = null;
  #isReady = false;
  #token = '';
  /** The events that have not been acknowledged, oldest first. */
  #events = [];
  /** The number of the latest event, of the latest that this socket has carried, and of the latest that any has. */
  #made = 0;
  #sent = 0;
  #everSent = 0;
  #retryMs = FIRST_RETRY_MS;
  #timer = 0;

  /** The page has receive(message), restart(), showStatus(text, isFinal) and noticesSeen. */
  constructor(page) {
    this.#page = page;
    addEventListener('pagehide', event => event.persisted || this.#abandon(LEFT));
    addEventListener('online', () => this.#token && this.#retryMs > FIRST_RETRY_MS && this.#connect());
    this.#connect();
  }

  /** Sends an event, and gives its number. Typing has the text before it too. */
  send(type, widget, x, y, value, ...before) {
    const last = this.#events.at(-1);
    const isTyping = before.length > 0;
    if (isTyping && this.#made > this.#everSent && last[1] === type && last[2] === widget) {
      last[VALUE] = value;
    } else if (value !== '' || isTyping || this.#events.length < MOST_WAITING) {
      this.#events.push([++this.#made, type, widget, x, y, value, ...before]);
      this.#flush();
    }
    return this.#made;
  }

  #flush() {
    if (!this.#isReady) return;
    for (const event of this.#events.slice(0, MOST_IN_FLIGHT)) {
      if (event[0] > this.#sent) {
        this.#socket.send(JSON.stringify(event));
        this.#sent = event[0];
      }
    }
    this.#everSent = Math.max(this.#everSent, this.#sent);
  }

  #connect() {
    this.#abandon();
    const url = new URL('socket', location.href);
    url.protocol = location.protocol.replace('http', 'ws');
    url.search = this.#token && `tab=${this.#token}&seen=${this.#page.noticesSeen}`;
    this.#socket = new WebSocket(url);
    this.#socket.onmessage = event => this.#receive(JSON.parse(event.data));
    this.#socket.onclose = event => this.#closed(event.code, event.reason);
    this.#expectWord();
  }

  #abandon(code) {
    clearTimeout(this.#timer);
    this.#isReady = false;
    if (this.#socket) {
      this.#socket.onmessage = this.#socket.onclose = null;
      this.#socket.close(code);
      this.#socket = null;
    }
  }

  #expectWord() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#closed(0, ''), SILENCE_MS);
  }

  #receive(message) {
    this.#expectWord();
    if (message.tab) this.#greeted(message);
    while (this.#events.length > 0 && this.#events[0][0] <= message.ack) this.#events.shift();
    this.#page.receive(message);
    this.#flush();
  }

  #greeted({tab, ack}) {
    if (this.#token && this.#token !== tab) {
      this.#events = [];
      this.#made = this.#everSent = 0;
      this.#page.restart();
    }
    this.#token = tab;
    this.#sent = ack;
    this.#isReady = true;
    this.#retryMs = FIRST_RETRY_MS;
    this.#page.showStatus('', false);
  }

  #closed(code, reason) {
    this.#abandon();
    if (code === REPLACED) {
      location.reload();
    } else if (FINAL.includes(code)) {
      this.#retryMs = FIRST_RETRY_MS;
      this.#page.showStatus(`${reason} Reload the page to start again.`, true);
    } else {
      this.#page.showStatus(`${reason || 'The connection has been lost.'} Trying again…`, false);
      // At a random moment, or all the tabs of a server would come back together.
      this.#timer = setTimeout(() => this.#connect(), this.#retryMs * (0.5 + Math.random() / 2));
      this.#retryMs = Math.min(this.#retryMs * 2, LONGEST_RETRY_MS);
    }
  }
}
