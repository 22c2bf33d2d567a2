-- For wrk. Arguments: `random`, `sweep` (each id in turn) or `post`; the first id; how many ids; the path, or the
-- body, with %d for the id; and for `post` the path.
local requests, kind, first, count, template = {}
local sent = 0

function init(args)
  kind, first, count, template = args[1], tonumber(args[2]), tonumber(args[3]), args[4]
  if kind == "sweep" then return end

  for id = first, first + count - 1 do
    local text = string.format(template, id)
    requests[#requests + 1] = kind == "post" and wrk.format("POST", args[5], { ["content-type"] = "application/json" }, text) or wrk.format("GET", text)
  end
end

function request()
  if kind ~= "sweep" then return requests[math.random(count)] end
  sent = sent + 1
  return wrk.format("GET", string.format(template, first + sent % count))
end

function done(summary)
  local errors = summary.errors
  io.write(string.format('\n{"requests":%d,"seconds":%f,"failed":%d}\n', summary.requests, summary.duration / 1e6, errors.status + errors.connect + errors.read + errors.write))
end
