_VERSION, luajava, utf8
1/3, 0.1, 1e15, 1e100, 2^53, 2^31, -2^31 - 1, 1e-5, 123456.789e3, 1/0, -1/0
1/3 .. "", "a" .. 0.1 .. "b" .. 2^40, 10 / 2 .. ""
5 % -3, -5 % 3, 5.5 % 2, 2^0.5, 2^-1, 10^15, 3^0.25, 7 * 2147483647, -(-2147483648)
"10" + 1, "0x10" * 1, "1e2" / 4, " 3 " - 1, 0x1p4, 0xA, 3e-2, .5
tonumber("1d"), tonumber("nan"), tonumber(""), tonumber("0x"), tonumber(" 0x1F "), tonumber("1e"), tonumber("5."), tonumber({})
tonumber("ff", 16), tonumber("z", 36), tonumber("8", 8), tonumber("-101", 2)
"😀", #"😀", ("é😀"):upper(), ("😀"):byte(1, -1)
"\65\x41\z   b", '\a\b\f\n\r\t\v\\\"\'', [==[a]]é]==]
string.format("%.2f|%5s|%-5s|%05d|%+d|%x|%X|%#x|%o|%c|%%", 1/3, "a", "b", 42, 1, 255, 255, 255, 8, 65)
string.format("%e|%.0e|%g|%g|%g|%G|%10.3f|%-8.1f|%.3s|%5.2s|%i", 12345.678, 15, 0.0001, 1e20, 100000, 1e-10, math.pi, -2.25, "abcdef", "xyz", 3)
string.format("%q", 'a"b\n\0c\r1\\'), string.format("%s %s %s", nil, true, 1.5), string.format("%d", 2^40), string.format("%.0f %.0f", 0.5, 1.5)
string.format("%d", "x")
string.format("%d")
string.format("%y", 1)
("abc"):sub(0), ("abc"):sub(-2), ("abc"):sub(2, 1), ("abc"):sub(-10, 10), ("ab"):rep(3, "-"), ("x"):rep(-1), ("abc"):reverse(), string.len(12)
("hello world"):find("o w"), ("a.b"):find(".", 1, true), ("abc"):find("b", -1), ("abc"):find("", 10), ("abc"):find("", 4)
("key = value"):match("^(%w+)%s*=%s*(%w+)$")
("abc"):match("()b()")
("f(a(b)c)d"):match("%b()"), ("THE (quick) fox"):match("%f[%a]%l+"), ("abab"):match("(ab)%1"), ("a-b"):match("[a%-]+"), ("]x"):match("[]]"), ("a^b"):match("[b^]+")
("  trim  "):match("^%s*(.-)%s*$"), ("aaa"):match("a-$"), ("ab"):match("a?c?b"), ("1F;"):match("%x+%p"), ("a$b"):match("a$b"), ("é"):match("%a"), ("x9"):match("[^%d]%D?")
("hello"):gsub("l", "L", 1)
("abc"):gsub("", "-")
("abc"):gsub("%w*", "<%0>")
("a b"):gsub("(%w) (%w)", "%2 %1 %%")
("$a $b"):gsub("%$(%w)", { a = 1.5 })
("aaa"):gsub("^a", function(c) return c:upper() end)
("abc"):gsub("b", "%2")
("abc"):gsub("b", function() return {} end)
("a"):match("[a")
("a"):match("(a")
("a"):match("%")
local t = {} for k, v in ("a=1, b=2"):gmatch("(%w+)=(%w+)") do t[#t + 1] = k .. v end for w in ("a,,b"):gmatch("[^,]*") do t[#t + 1] = w end return table.concat(t, "|")
string.rep()
string.char(256)
table.concat({ 1, 2.5, "x" }, ", "), table.concat({}, "x"), table.concat({ 1, 2, 3 }, "", 2, 3)
table.concat({ 1, {} })
local t = { 1, 2 } table.insert(t, 3) table.insert(t, 1, 0) return table.remove(t), table.remove(t, 1), #t, table.remove({}), table.unpack(t)
table.insert({}, 5, 1)
select("#", table.unpack({ 1, nil, 3 }, 1, 3)), table.pack(1, nil).n, unpack({ 1, 2 }, 2)
local t = { 5, 2, 8, 1 } table.sort(t) local u = { "b", "a", "c" } table.sort(u, function(a, b) return a > b end) return table.concat(t), table.concat(u)
local t = {} for i = 1, 100 do t["k" .. i] = i end local n = 0 for k in pairs(t) do t[k] = nil n = n + 1 end return n, next(t)
local t = { 1, 2, 3 } for i = 1, 3 do t[i] = nil end t[2^40] = 1 t[1.5] = 2 return #t, t[2^40], t[1.5], table.maxn(t)
select(-1, 1, 2, 3), select(2, "a", "b"), select("#"), rawlen({ 1 }), rawequal("a", "a")
math.floor(-2.5), math.ceil(2.1), math.fmod(-5, 3), math.max(1, 2.5), math.min(3, -1), math.abs(-2), math.log(8, 2), math.log(100, 10), math.sqrt(2), math.floor(1e18)
math.modf(-3.25)
math.frexp(12)
math.exp(1), math.sin(1), math.atan2(1, 2), math.deg(1), math.ldexp(3, 4), math.pow(2, 10), math.huge, math.pi, math.random(3, 3)
math.random(0)
math.floor("x")
bit32.band(0xF0, 0x3C), bit32.bor(1, 2), bit32.bxor(5, 1), bit32.bnot(0), bit32.lshift(1, 31), bit32.rshift(-1, 28), bit32.extract(0xF0, 4, 4), bit32.arshift(0x80000000, 4)
error("plain")
error("no place", 0)
local function f() error("the caller's", 2) end f()
select(2, pcall(error, { code = 1 })).code, pcall(error)
error("é😀")
assert(false)
assert(nil, "why")
assert(1, 2, 3)
nothing()
local t = {} t.field.x = 1
local t = {} t:method()
local n return n + 1
local t = {} return "a" .. t.x
return #nothing
return 1 < "2"
return {} < {}
local up local function f() return up.x end return f()
for i = 1, "x" do end
xpcall(function(a) error(a) end, function(e) return "handled " .. e end, "x")
pcall(function() local function f() return 1 + f() end return f() end) == false
local function loop(n) if n == 0 then return "done" end return loop(n - 1) end return loop(100000)
local t = setmetatable({}, { __index = function(_, k) return k .. "!" end, __len = function() return 7 end, __call = function(_, a) return a end, __tostring = function() return "T" end, __concat = function() return "C" end, __unm = function() return "U" end }) return t.x, #t, t(3), tostring(t), t .. 1.5, 2 .. t, -t
local m = { __eq = function() return true end, __lt = function() return true end, __le = function() return false end } local a, b = setmetatable({}, m), setmetatable({}, m) return a == b, a < b, a <= b, a ~= b
local n = 0 for _ in pairs(setmetatable({}, { __pairs = function() return ipairs({ 1, 2 }) end })) do n = n + 1 end return n
getmetatable(setmetatable({}, { __metatable = "locked" })), getmetatable("").__index == string
for i = 1, 3 do if i == 2 then goto done end end ::done:: return "jumped"
local fs = {} for i = 1, 3 do fs[i] = function() return i end end return fs[1](), fs[3]()
local s = "" for i = 1, 0, -0.25 do s = s .. i .. " " end return s
local function f(...) local a, b = ... return select("#", ...), a, b, ... end return f(1, nil, 3, 4, nil)
local a, b, c = 1, 2, 3 local function f() return a, b, c end return (function() local x, y, z = f() local g = function() return x, y, z end return x, y, z, g() end)()
load("return x", "name", "t", { x = 5 })(), (load("x = ")), loadstring("return 1")()
local parts = { "return ", "4", "2" } return load(function() return table.remove(parts, 1) end)()
load("error('in a string')")()
local co = coroutine.create(function(a) local b = coroutine.yield(a + 1) return b * 2 end) return select(2, coroutine.resume(co, 1)), coroutine.status(co), select(2, coroutine.resume(co, 5)), coroutine.status(co), coroutine.resume(co)
local n = 0 for v in coroutine.wrap(function() for i = 1, 4 do pcall(coroutine.yield, i) end end) do n = n + v end return n, type(coroutine.running()), select(2, coroutine.running())
coroutine.resume(coroutine.create(function() error("inside") end))
local n = 0 for i = 1, 450 do n = n + coroutine.wrap(function() coroutine.yield(1) end)() end return n
os.date("!%Y-%m-%d %H:%M:%S %a %A %b %B %j %p %I %y %e %U %W %V %u %w %% %c %x %X %D %F %z", 86400 * 365.25 * 40 + 5e4)
os.date("!*t", 1e9).yday, os.date("!*t", 1e9).wday, os.time({ year = 2020, month = 14, day = 31 }) - os.time({ year = 2021, month = 3, day = 3, hour = 0 }), os.difftime(5, 3)
os.execute("exit 3")
os.execute("test 'a b' = \"a b\""), os.execute(), os.getenv("NO_SUCH_VARIABLE")
local p = io.popen("echo hi é | tr a-z A-Z; exit 2") return p:read("*a"), p:close()
local p = io.popen("cat > " .. FILE, "w") p:write("piped") p:close() return io.open(FILE):read("*a")
local f = io.open(FILE, "w") f:write("12 0x1F rest\n", 1/3, "\n\nlast"):close() f = io.open(FILE) return f:read("*n", "*n", "*l", "*L", 0, 1, "*l", "*l", "*a")
local t = {} for line in io.lines(FILE) do t[#t + 1] = line end return table.concat(t, "|")
local f = io.open(FILE, "r+") f:read(3) f:seek("cur") f:write("X") return f:seek("end"), f:seek("set", 1), f:read(4), io.type(f), f:close(), io.type(f), io.type(1)
local f = io.open(FILE, "a+") f:write("!") f:seek("end", -2) return f:read("*a"), f:read("*a"), f:read(1)
io.open(FILE):write("x")
io.open("/no/such/file")
local f = io.open(FILE) f:close() f:read()
os.rename(FILE, FILE .. "2"), os.remove(FILE .. "2"), (os.remove(FILE))
local f = io.open(FOLDER .. "/m.lua", "w") f:write("return { name = ..., at = debug.getinfo(1, 'l').currentline }") f:close() package.path = FOLDER .. "/?.lua" return require("m").name, require("m") == package.loaded.m, require("m").at, (pcall(require, "none"))
(function(...) return table.unpack({ ... }) end)(nil, 1, nil, 3)
local t = { 1, 2, nil, 4, x = 1 } local n = #t t[5] = 5 return n, #t, #{ nil, nil }, #{ (function() return nil, 2 end)() }
local s, n = "5\n", 0 for i = 1, s do n = n + i end return s + 1, -s, 2 * s, n, s, io.popen("echo 7"):read("*a") / 2
local t = {} t[nil] = 1
local t = { "é", "z", "a" } table.sort(t) return table.concat(t)
0.9 ^ 2.2, 2 ^ 0.5, 10 ^ -3, (-8) ^ (1 / 3) ~= (-8) ^ (1 / 3), 1.0001 ^ 10000, 3 ^ 40
local x, y = 0.9, 2.2 return x ^ y, x ^ -y, 0 ^ 0, (-2) ^ 3, 2 ^ 1023 * 2
5.5 % -2, -5.5 % 2, 2 ^ 53 % 3, 1e308 % 7 >= 0, -7 % 3, 7 % -3, 2 ^ 31 * 2, -2 ^ 31 - 1, 2147483647 + 1, 46341 * 46341
local least = -2147483648 return -least, least * -1, least / -1, least % -1, math.abs(least)
math.log(8, 2), math.log(1000, 10), math.log(2 ^ 29, 2), math.exp(1), math.sqrt(2), math.fmod(-7, 3), math.frexp(2 ^ -1070)
math.floor(1e15 + 0.5), math.ceil(-1.5), math.max(1, "2"), math.deg(1), math.rad(1), math.ldexp(1, 1024)
local t = setmetatable({}, { __lt = function(a, b) return type(a) == "number" end }) return 1 < t, t < 1, 1.5 > t, t > 2, "a" < t, t >= 1, t <= 1
local t = setmetatable({}, { __le = function(a, b) return type(a) == "string" end }) return "a" <= t, t <= "a", 1 >= t
local t = setmetatable({}, { __lt = function() return 0 end }) return t < {}, {} < t, true < t, nil < t, t <= {}
local t = setmetatable({}, { __lt = function(a, b) return type(b) == "table" end }) local n = 0 for i = 1, 3 do n = n + (i < t and i or 0) end return n
local t = setmetatable({}, { __lt = function(a, b) return type(b) == "table" end }) local list = { t, 1 } table.sort(list) return list[1]
1 < {}
"1" < 2
" -0xa " + 1, "0x1p4" * 1, "1e2\n" / "4", -"2", "10" % "\t3", "2" ^ "3", "5" + 0 .. ""
"1 2" + 1
"" + 1
"1e" + 1
"0x" * 2
"inf" + 1
local sum = 0 for i = "1", " 3 ", "1\n" do sum = sum + i end return sum
string.rep("a", " 2 "), ("abc"):sub("2"), math.floor("2.5\n"), select("2", "a", "b"), bit32.band("3\n", " 0x5 ")
tonumber("0x.8"), tonumber("1e+"), tonumber(".5"), tonumber("5."), tonumber("+1"), tonumber("- 1"), tonumber("1\0"), tonumber("z", 36)
local c = coroutine.create(error) coroutine.resume(c) return debug.traceback(c, "why"):match("^why\nstack traceback:")
local c = coroutine.create(function() error("x") end) coroutine.resume(c) return debug.traceback(c):match("snippet:1: in function")
local c = coroutine.create(function() coroutine.yield() end) coroutine.resume(c) return debug.traceback(c):match("snippet:1: in"), debug.getinfo(c, 1).currentline
debug.traceback(coroutine.create(print)), type(debug.traceback(coroutine.running(), {})), debug.traceback("deep", 50)
