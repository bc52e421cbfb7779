-- wrk -s load.lua URL -- BODY PAUSE_MS FIRST. A counter of 7 digits, from FIRST, takes the place of the @ in BODY,
-- so that no two requests are alike.
local head, tail, counter

function init(arguments)
  local before, after = arguments[1]:match("^(.*)@(.*)$")
  local whole = wrk.format("POST", nil, {["Content-Type"] = "application/json"}, before .. "1000000" .. after)
  head, tail, counter = whole:sub(1, #whole - #after - 7), after, tonumber(arguments[3])
  local pause = tonumber(arguments[2])
  if pause > 0 then
    delay = function() return pause end
  end
end

function request()
  counter = counter + 1
  return head .. counter .. tail
end

function done(summary, latency)
  local errors = summary.errors
  print(string.format('{"rate": %f, "p99": %f, "errors": %d}', summary.requests / summary.duration * 1e6,
                      latency:percentile(99) / 1e6, errors.connect + errors.read + errors.write + errors.status +
                      errors.timeout))
end
