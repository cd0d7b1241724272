// Alerts and errors. None takes the focus, since its user may be typing.

const MOST_SHOWN = 5;

const notices = document.getElementById('notices');

addEventListener('keydown', event => event.key === 'Escape' && notices.replaceChildren());

export function showAlert(text) {
  show('alert', 'p', text);
}

export function showFailure(report) {
  show('failure', 'pre', report.trimEnd());
}

/** Shows what is wrong with the app's file, until the page reloads. */
export function showError(report) {
  Object.assign(document.getElementById('error'), {textContent: report.trimEnd(), hidden: false});
}

function show(kind, tag, text) {
  const last = notices.lastChild;
  if (last?.className === kind && last.firstChild.textContent === text) {
    last.dataset.times = Number(last.dataset.times ?? 1) + 1;
    return;
  }
  const notice = Object.assign(document.createElement('div'), {className: kind});
  const message = Object.assign(document.createElement(tag), {textContent: text});
  message.setAttribute('role', 'alert');
  const dismiss = Object.assign(document.createElement('button'), {type: 'button', onclick: () => notice.remove()});
  dismiss.setAttribute('aria-label', 'Dismiss');
  notice.append(message, dismiss);
  notices.append(notice);
  if (notices.children.length > MOST_SHOWN) notices.firstChild.remove();
  notices.scrollTop = notices.scrollHeight;
}
