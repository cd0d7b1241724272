-- Two of the kernels in kernels.froth, as one would write them in Lua.

local function fibonacci(n)
  if n < 2 then return n end
  return fibonacci(n - 1) + fibonacci(n - 2)
end

local function loop(size)
  local sum = 0
  for i = 0, size - 1 do
    sum = sum + i
  end
  return sum
end

return { fibonacci = fibonacci, loop = loop }
