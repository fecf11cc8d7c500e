# Writes the manual page `page` from a catalogue's topics and then a template. The template's line @COMMANDS@
# becomes the help of each command, in the order in which `cfgrade --help` lists them.

function replaced(text, old, new,    result, at) {
    while ((at = index(text, old)) > 0) {
        result = result substr(text, 1, at - 1) new
        text = substr(text, at + length(old))
    }
    return result text
}

# Hyphens and quotes must reach the page as typed, so that an example can be pasted into a shell.
function escaped(text) {
    text = replaced(replaced(text, "\\", "\\e"), "-", "\\-")
    text = replaced(replaced(replaced(text, "'", "\\(aq"), "`", "\\(ga"), "\"", "\\(dq")
    return (text ~ /^\./ ? "\\&" : "") replaced(text, "^", "\\(ha")
}

# What is typed as it stands is bold, and what is to be replaced is italic.
function call(text,    words, count, i, result) {
    count = split(text, words, " ")
    for (i = 1; i <= count; i++)
        result = result (i > 1 ? " " : "") (words[i] ~ /^\[?[A-Z]/ ? "\\fI" : "\\fB") escaped(words[i]) "\\fR"
    return result
}

function put(line) {
    print line > page
}

# A help is a usage line and then paragraphs of prose, of options, or of examples under a label.
function put_help(key,    i, line, block) {
    line = help[key, 1]
    sub(/^[^:]*: /, "", line)
    put(".SS " escaped(line))
    for (i = 2; i <= size[key]; i++) {
        line = help[key, i]
        if (line == "") {
            if (block == "examples")
                put(".EE\n.RE\n.nh")
            block = block == "" ? "" : "gap"
        } else if (block == "examples") {
            put(escaped(substr(line, 3)))
        } else if (match(line, /^  -/)) {
            line = substr(line, 3) "  "
            put(".TP\n" call(substr(line, 1, index(line, "  ") - 1)))
            put_prose(substr(line, index(line, "  ")))
            block = "text"
        } else {
            if (block == "gap")
                put(".PP")
            put_prose(line)
            block = line ~ /^[^ ]*:$/ ? "examples" : "text"
            if (block == "examples")
                put(".RS 2\n.EX")
        }
    }
    if (block == "examples")
        put(".EE\n.RE\n.nh")
}

function put_prose(line) {
    gsub(/^ +| +$/, "", line)
    if (line != "")
        put(escaped(line))
}

function put_commands(    i, words, seen) {
    for (i = 1; i <= size["help.cfgrade"]; i++)
        if (split(help["help.cfgrade", i], words, " ") && help["help.cfgrade", i] ~ /^  [a-z]/ &&
            words[1] != "cfgrade" && !seen[words[1]]++)
            put_help("help." words[1])
}

FILENAME ~ /\.txt$/ {
    if (/^\|/) {
        help[current, ++size[current]] = substr($0, 3)
    } else if ($2 == "=") {
        current = $1
        help[current, ++size[current]] = substr($0, index($0, "=") + 2)
    }
    next
}

$0 == "@COMMANDS@" {
    put_commands()
    next
}

{
    put(replaced($0, "@VERSION@", version))
}
