local run, count = os.time(), 0

request = function()
  count = count + 1
  return wrk.format(nil, wrk.path .. "?n=" .. run .. "-" .. count)
end
