-- Ends the weaving, for every format: prepares the index entries, drops an empty bibliography,
-- and reports markup that Pandoc could only read as text. Each line on stderr fails the build.
-- luacheck: read globals pandoc

local stringify = pandoc.utils.stringify

local function report(message)
  io.stderr:write(message, "\n")
end

local spelled_out = {["ε"] = "epsilon", ["δ"] = "delta", ["Σ"] = "sigma", ["λ"] = "lambda"}

local function sort_key(entry)
  return (entry:gsub("\\varepsilon", "epsilon"):gsub("\\eps%f[%A]", "epsilon")
    :gsub("\\dhat", "delta hat"):gsub("\\hat{\\delta}", "delta hat")
    :gsub(utf8.charpattern, spelled_out):gsub("[^%w !]", ""):lower())
end

local entries = 0

local function index_entry(span)
  if not (span.classes:includes("term") or span.classes:includes("index")) then return nil end
  local written = pandoc.write(pandoc.Pandoc({pandoc.Plain(span.content)}), "markdown")
  local entry = (span.attributes.key or written):gsub("%s+", " "):gsub(" $", "")
  entry = entry:gsub("\\dhat", "\\hat{\\delta}"):gsub("\\eps%f[%A]", "\\varepsilon")
    :gsub("\\CL", "\\operatorname{CL}")
  if entry == "" then report("an empty index entry needs a key") end
  entries = entries + 1
  span.identifier = "index-" .. entries
  span.attributes.key = nil
  span.attributes.entry = entry
  span.attributes.sort = span.attributes.sort or sort_key(entry)
  return span
end

local function report_stray_markup(block)
  block:walk({
    Str = function(str)
      if str.text:find("\\%a") or str.text:find("[$`]") or str.text:find("{{") or
          str.text:find("%]{") or str.text:find("{[#.]") or str.text:find("^:::") then
        report(("`%s` was read as plain text in: %.70s"):format(str.text, stringify(block)))
      end
    end,
  })
end

-- An exercise's text is escaped on its way in, so any character may stand there.
local stray_markup = {
  traverse = "topdown",
  Div = function(div)
    if div.classes:includes("exercise") then return div, false end
  end,
  Para = report_stray_markup,
  Plain = report_stray_markup,
  Header = report_stray_markup,
}

-- These are printed as boxes, from which a footnote cannot reach the foot of the page.
local boxed = {goals = true, summary = true, note = true, figure = true, table = true}

local function report_boxed_footnotes(div)
  local class = div.classes[1]
  if not boxed[class] then return end
  div:walk({
    Note = function(note)
      report(("a footnote cannot stand in a %s: %.60s"):format(class, stringify(note.content)))
    end,
  })
end

local function without_raw_tex(element)
  if not element.text:find("^\\newcommand") then
    report(("`%.70s` is LaTeX outside a formula"):format(element.text:gsub("\n", " ")))
  end
  return {}
end

local function without_empty_bibliography(document)
  local last = document.blocks[#document.blocks]
  if last.identifier == "refs" and #last.content == 0 then
    document.blocks:remove()
    document.blocks:remove()
  end
  -- The citations are done, so later stages must not look for the file.
  document.meta.bibliography = nil
  return document
end

return {
  stray_markup,
  {RawInline = without_raw_tex, RawBlock = without_raw_tex},
  {Span = index_entry, Div = report_boxed_footnotes},
  {Pandoc = without_empty_bibliography},
}
