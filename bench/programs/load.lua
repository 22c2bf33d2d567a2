-- For wrk, which then asks for random items. Arguments: the number of items, and their path with %d for the id.
local requests = {}

function init(args)
  for id = 0, tonumber(args[1]) - 1 do
    requests[id + 1] = wrk.format("GET", string.format(args[2], id))
  end
end

function request()
  return requests[math.random(#requests)]
end

function done(summary)
  local errors = summary.errors
  io.write(string.format('\n{"requests":%d,"seconds":%f,"failed":%d}\n', summary.requests, summary.duration / 1e6, errors.status + errors.connect + errors.read + errors.write))
end
