-- The kernels for LuaJ and for Lua 5.4, step for step as in examples/kernels. Nothing here is a global.

local function fib(n)
  if n < 2 then return n end
  return fib(n - 1) + fib(n - 2)
end

local function loop(n)
  local s = 0
  for i = 0, n - 1 do
    s = (s + i * i) % 1000003
  end
  return s
end

local function sieve(n)
  local composite = {}
  for i = 1, n do composite[i] = false end
  local count = 0
  for i = 2, n - 1 do
    if not composite[i] then
      count = count + 1
      for j = i * i, n - 1, i do composite[j] = true end
    end
  end
  return count
end

local function mandelbrot(size)
  local count = 0
  for y = 0, size - 1 do
    local ci = 3.0 * y / size - 1.5
    for x = 0, size - 1 do
      local cr = 3.0 * x / size - 2.0
      local zr, zi, i = 0.0, 0.0, 0
      while i < 100 and zr * zr + zi * zi <= 4.0 do
        zr, zi = zr * zr - zi * zi + cr, 2.0 * zr * zi + ci
        i = i + 1
      end
      if i == 100 then count = count + 1 end
    end
  end
  return count
end

return { fib = fib, loop = loop, sieve = sieve, mandelbrot = mandelbrot }
