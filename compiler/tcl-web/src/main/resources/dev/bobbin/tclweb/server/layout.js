// Lays out a container's children. A container is a column; neighbours that are packed left or right share a row in
// it, and all that are gridded share a grid.

/** Columns within rows within columns stop here, or a long list of sidebars would nest as deep as it is long. */
const DEEPEST = 16;

/** The rows, columns and grids that have been made, by the widget that each starts with. */
const frames = {row: new WeakMap(), column: new WeakMap(), grid: new WeakMap()};

const PLACING = ['grid-area', 'align-self', 'justify-self', 'flex-grow', 'margin', 'padding'];

export function arrange(element, widgets) {
  fillColumn(element, widgets, 0);
}

/** Moving an element takes the focus from it, so this gives it back. A field remembers its own caret. */
export function keepingPlace(work) {
  const focused = document.activeElement;
  work();
  if (focused && focused !== document.activeElement && focused.isConnected) focused.focus({preventScroll: true});
}

function fillColumn(element, widgets, depth) {
  const top = [];
  const bottom = [];
  const gridded = widgets.filter(widget => widget.place.isGrid);
  const rest = widgets.filter(widget => !widget.place.isGrid || widget === gridded[0]);
  for (let i = 0; i < rest.length; ) {
    const first = rest[i];
    if (first.place.isGrid) {
      top.push(gridOf(gridded));
      i++;
    } else if (isSideways(first)) {
      const row = [];
      while (i < rest.length && isSideways(rest[i])) row.push(rest[i++]);
      // What fills the height is a sidebar, and all that follows stands beside it.
      const hasSidebar = depth < DEEPEST && row.some(widget => fills(widget, 'y'));
      const beside = hasSidebar ? rest.splice(i).flatMap(widget => (widget.place.isGrid ? gridded : widget)) : [];
      top.push(rowOf(row, beside, depth));
    } else {
      (first.place.side === 'bottom' ? bottom : top).push(packed(first, false));
      i++;
    }
  }
  setChildren(element, top, bottom, 'margin-top');
}

function rowOf(widgets, beside, depth) {
  const row = frame('row', widgets[0], widgets);
  const [left, right] = ['left', 'right'].map(side =>
    widgets.filter(widget => widget.place.side === side).map(widget => packed(widget, true)),
  );
  if (beside.length > 0) {
    left.push(frame('column', widgets[0], beside));
    fillColumn(left.at(-1), beside, depth + 1);
  }
  row.hidden = [...widgets, ...beside].every(widget => widget.box.hidden);
  row.style.flexGrow = widgets.some(widget => fills(widget, 'y')) ? 1 : '';
  setChildren(row, left, right, 'margin-left');
  return row;
}

function gridOf(widgets) {
  const grid = frame('grid', widgets[0], widgets);
  const [rows, columns] = ['row', 'col'].map(axis => tracks(widgets, axis));
  widgets.forEach((widget, i) => {
    const style = placed(widget);
    const {sticky = ''} = widget.place;
    style.gridArea = `${rows[i][0]} / ${columns[i][0]} / ${rows[i][1]} / ${columns[i][1]}`;
    style.justifySelf = alignment(sticky, 'w', 'e');
    style.alignSelf = alignment(sticky, 'n', 's');
  });
  setChildren(grid, widgets.map(widget => widget.box), []);
  return grid;
}

/** Each widget's first and last grid line. A row or column in which nothing starts takes no room. */
function tracks(widgets, axis) {
  const spans = widgets.map(({place}) => {
    const start = Number(place[axis] ?? 0);
    return [start, start + Number(place[`${axis}span`] ?? 1)];
  });
  const starts = [...new Set(spans.map(([start]) => start))].sort((a, b) => a - b);
  const line = index => {
    let [low, high] = [0, starts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (starts[middle] < index) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  };
  return spans.map(span => span.map(line));
}

function packed(widget, isInRow) {
  const style = placed(widget);
  const {anchor = '', expand} = widget.place;
  const [along, across, start, end] = isInRow ? ['x', 'y', 'n', 's'] : ['y', 'x', 'w', 'e'];
  const anchored = anchor === 'center' ? '' : alignment(anchor, start, end);
  style.alignSelf = fills(widget, across) ? 'stretch' : anchored || (anchor && 'center');
  style.flexGrow = expand === '1' || (isInRow && fills(widget, along)) ? 1 : '';
  return widget.box;
}

/** Takes back a widget's former place, gives it its margin and padding, and gives its style. */
function placed({box: {style}, place: {padx, pady, ipadx, ipady}}) {
  PLACING.forEach(property => style.removeProperty(property));
  style.marginLeft = style.marginRight = padx ?? '';
  style.marginTop = style.marginBottom = pady ?? '';
  style.paddingLeft = style.paddingRight = ipadx ?? '';
  style.paddingTop = style.paddingBottom = ipady ?? '';
  return style;
}

function alignment(compass, start, end) {
  if (compass.includes(start)) return compass.includes(end) ? 'stretch' : 'flex-start';
  return compass.includes(end) ? 'flex-end' : '';
}

function isSideways({place: {side}}) {
  return side === 'left' || side === 'right';
}

function fills({place: {fill}}, axis) {
  return fill === axis || fill === 'both';
}

function frame(kind, first, widgets) {
  if (!frames[kind].has(first)) {
    frames[kind].set(first, Object.assign(document.createElement('div'), {className: kind}));
  }
  const element = frames[kind].get(first);
  element.hidden = widgets.every(widget => widget.box.hidden);
  return element;
}

/**
 * Puts some elements at the start and others at the end, the first of those outermost. The document has them in the
 * order in which they are seen, for the Tab key. What is in its place already is not touched.
 */
function setChildren(parent, atStart, atEnd, leadingMargin) {
  const wanted = [...atStart, ...atEnd.reverse()];
  atEnd.find(element => !element.hidden)?.style.setProperty(leadingMargin, 'auto');
  const kept = new Set(wanted);
  [...parent.children].filter(child => !kept.has(child)).forEach(child => child.remove());
  let next = parent.firstChild;
  for (const element of wanted) {
    if (element === next) next = next.nextSibling;
    else parent.insertBefore(element, next);
  }
}
