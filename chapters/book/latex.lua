-- Turns the woven document's blocks into the environments of template.tex.
-- luacheck: read globals pandoc

local List = pandoc.List

-- A function this short is never split between pages.
local UNBROKEN_LINES = 14
local FEWEST_LINES = 4
-- A table of transitions with more rows than this is set in columns.
local TALL_TABLE = 14

local function raw(text) return pandoc.RawInline("latex", text) end
local function raw_block(text) return pandoc.RawBlock("latex", text) end

local function latex_of(blocks)
  return (pandoc.write(pandoc.Pandoc(blocks), "latex", {wrap_text = "none"}):gsub("%s+$", ""))
end

local function inline_latex(inlines) return latex_of({pandoc.Plain(inlines)}) end

local function command(name, inlines)
  return List({raw("\\" .. name .. "{")}) .. inlines .. {raw("}")}
end

local function environment(name, blocks, arguments)
  return List({raw_block("\\begin{" .. name .. "}" .. (arguments or ""))}) .. List(blocks) ..
    {raw_block("\\end{" .. name .. "}")}
end

local function is(block, class)
  return block ~= nil and block.t == "Div" and block.classes:includes(class)
end

local function anchor(element)
  return element.identifier == "" and "" or "\\anchor{" .. element.identifier .. "}"
end

-- Plain Unicode mathematics, as in an exercise's prompt, is set like the chapters' formulas.
local as_math = {
  ["ε"] = "\\varepsilon", ["δ"] = "\\delta", ["λ"] = "\\lambda", ["Σ"] = "\\Sigma",
  ["∅"] = "\\emptyset", ["δ\u{302}"] = "\\hat{\\delta}",
}
local scripts = {}
local function add_scripts(name, characters, plain)
  local i = 0
  for character in characters:gmatch(utf8.charpattern) do
    i = i + 1
    scripts[character] = ("\\%s{%s}"):format(name, (plain:sub(i, i):gsub("%a", "\\textit{%0}")))
  end
end
add_scripts("textsuperscript", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺ⁿⁱʲᵏᵐᵖᴿ", "0123456789+nijkmpR")
add_scripts("textsubscript", "₀₁₂₃₄₅₆₇₈₉ₙᵢⱼₖₘ", "0123456789nijkm")

local function set_mathematics(str)
  if not str.text:find("[\128-\255]") then return nil end
  local pieces, rest = List(), str.text
  while rest ~= "" do
    local character = rest:match("^δ\u{302}") or rest:match(utf8.charpattern)
    rest = rest:sub(#character + 1)
    if as_math[character] then
      pieces:insert(pandoc.Math("InlineMath", as_math[character]))
    elseif scripts[character] then
      pieces:insert(raw(scripts[character]))
    elseif #pieces > 0 and pieces[#pieces].t == "Str" then
      pieces[#pieces] = pandoc.Str(pieces[#pieces].text .. character)
    else
      pieces:insert(pandoc.Str(character))
    end
  end
  return pieces
end

-- A list of words or of sets may break between its members, but a set of states stays whole.
local function breakable_list(math)
  if math.mathtype ~= "InlineMath" then return nil end
  math.text = math.text:gsub(", \\,", ",\\,\\penalty200 "):gsub("\\}, ", "\\},\\penalty200 ")
  return math
end

local function index_command(span)
  local sorts = span.attributes.sort:gmatch("[^!]+")
  local levels = List()
  for level in span.attributes.entry:gmatch("[^!]+") do
    local printed = latex_of(pandoc.read(level, "markdown-raw_tex-raw_attribute-fancy_lists")
      :walk({Str = set_mathematics}).blocks)
    levels:insert((sorts() or "") .. "@" .. printed:gsub('["@|]', '"%0'))
  end
  local style = span.classes:includes("term") and "|defined" or ""
  return raw("\\index{" .. table.concat(levels, "!") .. style .. "}")
end

local span_commands = {label = "blocklabel", title = "blocktitle", stars = "stars",
                       name = "exercisename", marked = "marked"}

local function span_latex(span)
  if span.classes:includes("term") then
    return command("textbf", span.content) .. {index_command(span)}
  elseif span.classes:includes("index") then
    return span.content .. {index_command(span)}
  end
  local name = span_commands[span.classes[1]]
  return name and command(name, span.content)
end

local function link_latex(link)
  local target = link.target:match("^#(.*)")
  if target then return command("hyperref[" .. target .. "]", link.content) end
end

local function image_latex(image)
  return raw("\\includegraphics{" .. image.src:gsub("svg$", "pdf") .. "}")
end

local bookmark_words = {["\\hat{\\delta}"] = "δ-hat", ["\\varepsilon"] = "ε", ["\\delta"] = "δ"}

local function heading_latex(heading)
  local plain = pandoc.utils.stringify(heading:walk({
    Math = function(math)
      return pandoc.Str(bookmark_words[math.text] or math.text:gsub("[\\{}]", ""))
    end,
  }))
  local title = ("\\texorpdfstring{%s}{%s}"):format(inline_latex(heading.content),
    inline_latex({pandoc.Str(plain)}))
  local number, text = heading.attributes.number
  if heading.level == 1 then
    text = number and ("\\numberedchapter{%s}{%s}"):format(number, title) or
      ("\\plainchapter{%s}"):format(title)
  else
    local name = heading.level == 2 and "section" or "subsection"
    text = ("\\%s%s{%s}"):format(name, number and "" or "*", title)
  end
  return raw_block(text .. (heading.identifier == "" and "" or
    "\\label{" .. heading.identifier .. "}"))
end

-- Cuts code into the pieces between which a page may end: after a blank line, or well inside a
-- long function, and never so as to strand a line or two.
local function code_pieces(text)
  local lines, pieces, first = List(), List(), 1
  for line in (text .. "\n"):gmatch("(.-)\n") do lines:insert(line == "" and " " or line) end
  while first <= #lines do
    local _, blank = lines:find(" ", first + FEWEST_LINES)
    local last = blank and #lines - blank >= FEWEST_LINES and blank or #lines
    if last - first > UNBROKEN_LINES then last = first + UNBROKEN_LINES // 2 end
    pieces:insert(table.concat(lines, "\n", first, last))
    first = last + 1
  end
  return pieces
end

local function code_latex(code)
  local file = code.attributes.file and code.attributes.file:match("[^/]*%.hpp$") or ""
  -- Pandoc escapes code only where it highlights, and "default" is its syntax for plain text.
  local syntax = code.classes:includes("cpp") and "cpp" or "default"
  local blocks = List()
  for _, piece in ipairs(code_pieces(code.text)) do
    if #blocks > 0 then blocks:insert(raw_block("\\penalty100")) end
    blocks:insert(pandoc.CodeBlock(piece, {class = syntax}))
  end
  return environment(syntax == "cpp" and "codelisting" or "transcript", blocks,
    "{" .. inline_latex({pandoc.Str(file)}) .. "}")
end

local alignments = {AlignLeft = "l", AlignRight = "r", AlignCenter = "c", AlignDefault = "l"}

local function row_latex(row)
  local marked = false
  local cells = List(row):map(function(cell)
    local text = latex_of(cell)
    marked = marked or text:find("^\\marked") ~= nil
    return "{" .. text .. "}"
  end)
  return (marked and "\\rowcolor{tint}" or "") .. table.concat(cells, " & ") .. " \\\\"
end

local function tabular(simple, rows, transitions)
  local columns = List(simple.aligns):map(function(side) return alignments[side] end)
  local header = #simple.headers > 0 and row_latex(simple.headers) or nil
  local body = table.concat(rows:map(row_latex), "\n")
  if transitions then
    columns:insert(2, "|")
    return ("\\begin{tabular}[t]{%s}\n%s \\hline\n%s\n\\end{tabular}")
      :format(table.concat(columns), header, body)
  end
  return ("\\begin{tabular}[t]{%s}\\toprule\n%s%s\n\\bottomrule\\end{tabular}")
    :format(table.concat(columns), header and header .. "\\midrule\n" or "", body)
end

local function table_latex(element, transitions)
  local simple = pandoc.utils.to_simple_table(element)
  local parts = transitions and math.ceil(#simple.rows / TALL_TABLE) or 1
  local height = math.ceil(#simple.rows / parts)
  local tabulars = List()
  for first = 1, math.max(#simple.rows, 1), math.max(height, 1) do
    local rows = List({table.unpack(simple.rows, first, math.min(first + height - 1,
      #simple.rows))})
    tabulars:insert(tabular(simple, rows, transitions))
  end
  return table.concat(tabulars, "\\qquad")
end

local function panel_latex(panel)
  local content, note = panel.content[1], panel.content[2]
  local body = content.t == "Table" and
    table_latex(content, panel.classes:includes("transitions")) or latex_of({content})
  return ("\\panel{%s}{%s}"):format(body, note and latex_of(note.content) or "")
end

-- A figure's row of panels, and its caption if it has one.
local function figure_parts(figure)
  local panels, caption, all_tables = List(), nil, true
  for _, part in ipairs(figure.content) do
    if is(part, "caption") then
      caption = latex_of(part.content)
    elseif is(part, "panel") then
      panels:insert(panel_latex(part))
      all_tables = all_tables and part.content[1].t == "Table"
    end
  end
  return (all_tables and "\\aligntops" or "") .. table.concat(panels, "\\panelgap\n"), caption
end

local function figure_latex(figure)
  local row, caption = figure_parts(figure)
  if not caption then return raw_block("\\inplace{" .. row .. "}") end
  return raw_block(("\\floating{%s%s}{%s}"):format(anchor(figure), row, caption))
end

local function lettered_latex(list)
  local items = List()
  for i, item in ipairs(list.content) do
    local letter = i <= 26 and string.char(96 + i) or i
    items:insert(("\\lettereditem{%s}{%s}"):format(letter, latex_of(item)))
  end
  return raw_block("\\lettered{" .. table.concat(items, "%\n") .. "}")
end

-- The head, text, panels and further text of an exercise's statement or of its answer.
local function exercise_parts(part)
  local before, panels, after = List(), "", List()
  for i = 2, #part.content do
    local block = part.content[i]
    local text = panels == "" and before or after
    if is(block, "figure") then
      panels = figure_parts(block)
    elseif is(block, "rules") then
      text:insert(raw_block("\\rules{" .. latex_of(block.content) .. "}"))
    elseif block.t == "OrderedList" then
      text:insert(lettered_latex(block))
    elseif not is(block, "solution") then
      text:insert(block)
    end
  end
  return latex_of(part.content[1].content), latex_of(before), panels, latex_of(after)
end

local function exercise_latex(exercise, previous, following)
  local head, before, panels, after = exercise_parts(exercise)
  local text = (is(previous, "exercise") and "\\nextexercise" or "\\firstexercise") ..
    ("\\exercisestatement{%s}\n{%s}\n{%s}{%s}"):format(anchor(exercise) .. head, before, panels,
      after)
  local last = exercise.content[#exercise.content]
  if is(last, "solution") then
    text = text .. ("%%\n\\exerciseanswer{%s}{%s}\n{%s}"):format(exercise_parts(last))
  end
  if not is(following, "exercise") then
    text = text .. "\\lastexercise" .. (is(following, "summary") and "" or "\\afterexercises")
  end
  return raw_block(text)
end

local lists = {BulletList = true, OrderedList = true, BlockQuote = true, Table = true}

-- Sets the blocks whose look depends on their neighbours.
local function in_context(blocks)
  local result = List()
  for i, block in ipairs(blocks) do
    local previous = blocks[i - 1]
    if is(block, "exercise") then
      result:insert(exercise_latex(block, previous, blocks[i + 1]))
    elseif block.t == "Para" and previous and lists[previous.t] then
      result:insert(pandoc.Para(List({raw("\\afterlist ")}) .. block.content))
    else
      result:insert(block)
    end
  end
  return result
end

-- The square ends the proof's last line, unless that line is a display or a list's.
local function with_end_mark(blocks)
  local last = blocks[#blocks]
  local final = last and last.t == "Para" and last.content[#last.content]
  if final and not (final.t == "Math" and final.mathtype == "DisplayMath") then
    last.content:insert(raw("\\proofend"))
    blocks[#blocks] = last
    return blocks
  end
  return blocks .. {raw_block("\\proofendbelow")}
end

local headed = {
  definition = "statement", theorem = "statement", lemma = "statement", corollary = "statement",
  proof = "argument", goals = "goals", summary = "summary", note = "aside",
}

local function div_latex(div)
  local class = div.classes[1]
  if class == "figure" or class == "table" then
    return figure_latex(div)
  elseif class == "trace" then
    return environment("runtrace", div.content)
  elseif div.identifier == "refs" then
    local works = List()
    for _, work in ipairs(div.content) do
      works:insert(raw_block("\\item " .. anchor(work) .. latex_of(work.content)))
    end
    return environment("works", works)
  elseif headed[class] then
    local head = latex_of(div.content[1].content)
    local body = List({table.unpack(div.content, 2)})
    return environment(headed[class], class == "proof" and with_end_mark(body) or body,
      "{" .. anchor(div) .. head .. "}%")
  end
end

-- A blank line after \begin would end the paragraph that the block's head has begun.
local function join_heads(blocks)
  for i = #blocks - 1, 1, -1 do
    local block, following = blocks[i], blocks[i + 1]
    if block.t == "RawBlock" and block.text:find("%%$") and following.t == "Para" then
      blocks[i] = pandoc.Para(List({raw(block.text .. "\n")}) .. following.content)
      blocks:remove(i + 1)
    end
  end
  return blocks
end

return {
  {Str = set_mathematics, Math = breakable_list},
  {Header = heading_latex, Span = span_latex, Link = link_latex, Image = image_latex,
   CodeBlock = code_latex},
  {Blocks = in_context},
  {Div = div_latex},
  {Blocks = join_heads},
}
