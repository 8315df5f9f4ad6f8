/**
 * Applies one client's `LaneReport` to a lane's record, and answers with the `LaneState`. It touches one key, so it
 * runs on a cluster. Its pace is that of core's `Pace`, where the first constants are explained, and a test
 * compares the two.
 */
export const LANE_SCRIPT: string = `
local MIN_ROUND_MS = 20
local FAST_GROWTH = 0.5
local CAREFUL_GROWTH = 0.015
local GROWTH_GAINED_PER_ROUND = 0.001
local SLOWDOWN = 1.2
local EARLY_SLOWDOWN = 0.25
local MAX_GAP_MS = 1000
local STRIKES_FOR_WHOLE_HINT = 3

-- The one rule that differs from core's. A throttle on the first turn after a slowdown mostly means that the quota is
-- still spent, which the pause deals with. A shared pace recovers more slowly, so it slows down less in that case.
local REPEATED_SLOWDOWN = 1.1
-- Turns are given this far ahead, so that one answer serves many calls and no turn passes while nobody asks.
-- A throttle is reported later by as much, so this time counts as part of a round.
local HORIZON_MS = 50
-- Bounds the work of one run, during which Redis serves nobody else.
local MAX_TURNS = 1000
-- Clients that get no turn spread their next tries over this much time for each refusal in the last second.
-- The load on Redis then grows with the square root of their number.
local SPREAD_MS_PER_REFUSAL = 5
local MAX_SPREAD_MS = 1500
-- When few calls are left they spread less, so that about this many still ask for each turn.
local ASKERS_PER_TURN = 3
-- Even in a long pause a client asks this often, in case it may go outside the pace.
local MAX_SLEEP_MS = 5000
-- The record outlives the longest wait that a client was given by this much, in case that client has died.
local LINGER_MS = 10000
-- A longer hint holds up the call that got it, but no other process.
local MAX_HINT_MS = 600000
-- Redis never hears of calls that succeed at once, so it has to find out whether the pace matters at all. After a
-- slowdown one call may go outside the pace, and each such call that succeeds lets this many more follow. Under a
-- real limit that dies out at once. If throttles come at random, it soon frees every call.
local UNPACED_PER_SUCCESS = 3
-- That allowance fades with this time constant, since the lane may have changed.
local MEMORY_MS = 5000
-- Marks a turn that is outside the pace.
local UNPACED = { epoch = -1, number = 1, inMs = 0 }

local report = cjson.decode(ARGV[1])
local time = redis.call('TIME')
local clockMs = time[1] * 1000 + time[2] / 1000

-- Times in a record count from its id, because JSON here keeps only 14 digits.
local function loadLane()
  local isJson, stored = pcall(cjson.decode, redis.call('GET', KEYS[1]) or '')
  local isRecord = isJson and type(stored) == 'table' and type(stored.id) == 'number' and stored.updatedAt
  -- After a failover the clock may be behind the record, which is then of no use.
  if isRecord and clockMs - stored.id > stored.updatedAt - 1 then return stored end
  return {
    id = math.floor(clockMs), updatedAt = 0, expiresAt = 0, progressAt = 0, calls = 0, hasCompany = false,
    unpaced = 0, refusals = 0, chance = 0,
    nextTurnAt = 0, epoch = 0, turns = 0, firstTurnAt = 0, strikes = 0,
  }
end

local lane = loadLane()
local now = clockMs - lane.id
local hintMs = math.min(report.hintMs, MAX_HINT_MS)

local function applyReport()
  local elapsedMs = now - lane.updatedAt
  local reportedCalls = report.recordId == lane.id and report.reportedCalls or 0
  lane.updatedAt = now
  lane.calls = math.max(lane.calls + report.calls - reportedCalls, report.calls)
  lane.hasCompany = lane.hasCompany or report.hasCompany or lane.calls > 1
  lane.refusals = lane.refusals * math.exp(-elapsedMs / 1000)
  lane.unpaced = lane.unpaced * math.exp(-elapsedMs / MEMORY_MS) + UNPACED_PER_SUCCESS * report.unpacedSuccesses
  if report.madeProgress then lane.progressAt = now end
end

local function roundMs()
  return math.max(report.roundMs, MIN_ROUND_MS) + HORIZON_MS
end

local function slowDown(throttled)
  if throttled.epoch ~= lane.epoch then return end
  -- If not even the first turn passed, the quota may be spent, and another call would be wasted.
  if throttled.number > 1 then lane.unpaced = lane.unpaced + 1 end
  local isRepeat = throttled.number == 1 and lane.epoch > 0
  local factor = isRepeat and REPEATED_SLOWDOWN or SLOWDOWN + EARLY_SLOWDOWN / throttled.number
  lane.gapMs = math.min((lane.gapMs or roundMs()) * factor, math.max(hintMs, MAX_GAP_MS))
  lane.strikes = (lane.strikes + 1) / throttled.number
  local pauseMs = hintMs * math.min(lane.strikes / STRIKES_FOR_WHOLE_HINT, 1) ^ 2
  lane.nextTurnAt = now + math.max(lane.gapMs, pauseMs)
  lane.epoch = lane.epoch + 1
  lane.turns = 0
end

local function takeTurn()
  local at = math.max(lane.nextTurnAt, now)
  if lane.turns == 0 then lane.firstTurnAt = at end
  local rounds = (at - lane.firstTurnAt) / roundMs()
  local gapMs = lane.gapMs or roundMs()
  if rounds >= 1 then
    local growth = FAST_GROWTH
    if lane.epoch > 0 then growth = math.min(CAREFUL_GROWTH + GROWTH_GAINED_PER_ROUND * rounds, FAST_GROWTH) end
    gapMs = gapMs / (1 + math.min(growth * gapMs / roundMs(), 1))
  end
  lane.gapMs = gapMs
  lane.nextTurnAt = at + gapMs
  lane.turns = lane.turns + 1
  return { epoch = lane.epoch, number = lane.turns, inMs = at - now }
end

local function giveTurns()
  -- A call that is alone is left to its own backoff.
  if report.turnsWanted > 0 and not lane.hasCompany then return { UNPACED } end
  local turns = {}
  local wanted = math.min(report.turnsWanted, MAX_TURNS)
  while #turns < wanted and lane.unpaced > 0.5 and not report.knowsLimitIsReal do
    lane.unpaced = math.max(lane.unpaced - 1, 0)
    turns[#turns + 1] = UNPACED
  end
  while #turns < wanted and lane.nextTurnAt <= now + HORIZON_MS do
    turns[#turns + 1] = takeTurn()
  end
  return turns
end

local function askAgainInMs(turns)
  local untilNextTurnMs = math.min(math.max(lane.nextTurnAt - HORIZON_MS - now, 0), MAX_SLEEP_MS)
  if #turns > 0 or report.turnsWanted == 0 then return untilNextTurnMs end
  lane.refusals = lane.refusals + 1
  -- Steps of the golden ratio cover the range more evenly than random numbers do.
  lane.chance = (lane.chance + 0.6180339887) % 1
  local toServeAllMs = lane.calls * math.min(lane.gapMs or HORIZON_MS, HORIZON_MS)
  local spreadMs = math.min(lane.refusals * SPREAD_MS_PER_REFUSAL, 2 * toServeAllMs / ASKERS_PER_TURN, MAX_SPREAD_MS)
  return untilNextTurnMs + lane.chance * spreadMs
end

local function saveLane()
  if lane.calls == 0 then return redis.call('DEL', KEYS[1]) end
  lane.expiresAt = math.max(lane.expiresAt, math.max(now + hintMs, lane.nextTurnAt) + LINGER_MS)
  redis.call('SET', KEYS[1], cjson.encode(lane), 'PX', math.ceil(lane.expiresAt - now))
end

applyReport()
if report.throttledTurn then slowDown(report.throttledTurn) end
local turns = giveTurns()
local state = {
  recordId = lane.id,
  sinceProgressMs = now - lane.progressAt,
  hasCompany = lane.hasCompany,
  turns = turns,
  askAgainInMs = askAgainInMs(turns),
}
saveLane()
return cjson.encode(state)
`;
