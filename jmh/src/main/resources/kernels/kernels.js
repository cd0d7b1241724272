// The kernels for Rhino, step for step as in examples/kernels. Its compiler calls top-level functions directly and
// keeps a `var` in a JVM local.

function fib(n) {
  if (n < 2) return n;
  return fib(n - 1) + fib(n - 2);
}

function loop(n) {
  var s = 0;
  for (var i = 0; i < n; i++) {
    s = (s + i * i) % 1000003;
  }
  return s;
}

function sieve(n) {
  var composite = new Uint8Array(n); // Rhino would make `new Array(n)` of this size a hash table.
  var count = 0;
  for (var i = 2; i < n; i++) {
    if (!composite[i]) {
      count++;
      for (var j = i * i; j < n; j += i) composite[j] = 1;
    }
  }
  return count;
}

function mandelbrot(size) {
  var count = 0;
  for (var y = 0; y < size; y++) {
    var ci = 3.0 * y / size - 1.5;
    for (var x = 0; x < size; x++) {
      var cr = 3.0 * x / size - 2.0;
      var zr = 0.0, zi = 0.0, i = 0;
      while (i < 100 && zr * zr + zi * zi <= 4.0) {
        var t = zr * zr - zi * zi + cr;
        zi = 2.0 * zr * zi + ci;
        zr = t;
        i++;
      }
      if (i === 100) count++;
    }
  }
  return count;
}
