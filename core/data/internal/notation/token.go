package notation

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"dashqp/core/data/internal/cell"
)

type kind byte

const (
	theEnd kind = iota
	newline
	rowEnd
	comma
	assignment
	colon
	opening
	closing
	plus
	minus
	times
	over
	power
	// elision stands for entries that a print left out.
	elision
	// ignored signs only shape the text, or transpose what is symmetric or a vector.
	ignored
	number
	word
	quoted
	// heading is a line that a program prints above its numbers, and moreColumns one above a later part of a wide print.
	heading
	moreColumns
	unknown
)

// spellings have signs and LaTeX's commands. The longest that fits is taken.
var spellings = [...]string{
	rowEnd: `; \\ \cr`, comma: ", & |", assignment: `= <- := ← ≈ \approx \coloneqq`, colon: ":",
	opening: "[ ( {", closing: "] ) }", plus: "+", minus: "- − –", times: `* .* @ %*% × · ⋅ \times \cdot`, over: "/ // ./", power: "^ ** .^",
	elision: `... … ⋮ ⋯ ⋱ \dots \ldots \cdots \vdots \ddots`,
	ignored: `' .' ′ ’ ᵀ ⊤ .T ^T ^t ^{T} ^\top ^{\top} ^\intercal ^{\intercal} ^\prime ^{\prime} ^{\mathsf{T}} ^\mathsf{T} ^{\mathrm{T}} ^\mathrm{T} ` +
		`⎡ ⎢ ⎣ ⎤ ⎥ ⎦ ⎛ ⎜ ⎝ ⎞ ⎟ ⎠ $ ~ \ \[ \] \( \) \, \; \: \! \quad \qquad \left \right \left. \right. \big \Big \bigl \bigr \Bigl \Bigr \hline \toprule \midrule \bottomrule \displaystyle \centering ` +
		`\mathbf \boldsymbol \bm \pmb \bf \mathrm \mathit \mathsf \text \textbf \textrm \mbox \vec \hat \bar \tilde \phantom{-} \phantom{0} \hphantom{-} ` + "` \uFEFF \u200B",
}

type token struct {
	kind  kind
	text  string
	value float64
	line  int
	// isSpaced says that a space comes before it.
	isSpaced bool
}

type lexer struct {
	tokens []*token
	mark   cell.Mark
	// rest is what is left of the line, and prompt is the first that the text had.
	rest, prompt string
	line         int
	isSpaced     bool
	// In LaTeX, braces only group, and environments counts the matrices that are open. In them a new line is a space.
	isLaTeX      bool
	environments int
}

func tokensOf(text string, mark cell.Mark) []*token {
	l := lexer{mark: mark, isLaTeX: strings.Contains(text, `\begin`) || strings.Contains(text, `\\`) || strings.Contains(text, `\mu`)}
	for _, line := range strings.Split(strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n"), "\n") {
		l.line++
		l.rest, l.isSpaced = strings.TrimSpace(line), true
		l.skipPrompt()
		l.skipPrintedFrame()
		isContinued := false
		for l.rest != "" {
			if isContinued = l.isContinuation(); isContinued {
				break
			}
			l.scan()
		}
		if !isContinued && l.environments == 0 {
			l.emit(newline, 0)
		}
	}
	l.emit(theEnd, 0)
	return l.tokens
}

// emit makes a token of the next bytes.
func (l *lexer) emit(k kind, length int) *token {
	l.tokens = append(l.tokens, &token{kind: k, text: l.rest[:length], line: l.line, isSpaced: l.isSpaced})
	l.rest, l.isSpaced = l.rest[length:], false
	return l.tokens[len(l.tokens)-1]
}

func (l *lexer) last() kind {
	if len(l.tokens) == 0 {
		return newline
	}
	return l.tokens[len(l.tokens)-1].kind
}

// cut takes the pattern off the line, if that starts with it. In a pattern, 9 stands for any digits.
func (l *lexer) cut(pattern string) bool {
	rest := l.rest
	for _, c := range []byte(pattern) {
		after, fits := strings.CutPrefix(rest, string(c))
		if c == '9' {
			after = strings.TrimLeft(rest, digits)
			fits = after != rest
		}
		if rest = after; !fits {
			return false
		}
	}
	l.rest = strings.TrimSpace(rest)
	return true
}

const digits, vulgarFractions = "0123456789", "¼½¾⅓⅔"

var prompts = [...]string{"julia>", ">>>", ">>", "octave:9>", "In [9]:", "Out[9]:", "...:", "#>", ">"}

func (l *lexer) skipPrompt() {
	for _, prompt := range prompts {
		if l.cut(prompt) {
			l.prompt = prompt
			return
		}
	}
	switch {
	case strings.HasPrefix(l.rest, "```"):
		l.rest = ""
	case strings.HasPrefix(strings.Join(strings.Fields(l.rest), ""), "##["):
		l.cut("##")
	case l.prompt == ">":
		l.cut("+ ")
	case l.prompt == ">>>":
		l.cut("... ")
	}
}

// skipPrintedFrame passes what MATLAB, R, Julia and pandas print round the numbers.
func (l *lexer) skipPrintedFrame() {
	whole := l.rest
	switch {
	case l.cut("Columns 1 "), l.cut("[,9]"), strings.HasSuffix(whole, "}:"), strings.Contains(whole, "dtype:"), l.cut("[9 rows x"):
		l.emit(heading, len(l.rest))
	case l.cut("Columns 9 "), l.cut("Column 9"):
		l.emit(moreColumns, len(l.rest))
	case l.cut("[9,] "), l.cut("[1] "):
	case l.last() == newline && len(l.tokens) > 0 && l.cut("[9] "):
		// R goes on with a long vector.
		l.tokens = l.tokens[:len(l.tokens)-1]
	}
}

// isContinuation reports whether the rest of the line only joins it to the next, as MATLAB's dots do.
func (l *lexer) isContinuation() bool {
	after, isDots := strings.CutPrefix(l.rest, "...")
	after = strings.TrimSpace(after)
	return isDots && l.last() != newline && (after == "" || after[0] == '%')
}

func (l *lexer) scan() {
	first, size := utf8.DecodeRuneInString(l.rest)
	sign, length := l.longestSign()
	// A mark that touches a value belongs to it, as a transpose or the // of Julia's fractions does.
	isAttached := !l.isSpaced && (l.last() == number || l.last() == word || l.last() == closing)
	switch {
	case unicode.IsSpace(first):
		l.rest, l.isSpaced = l.rest[size:], true
	case first == '#', first == '%' && length == 0, strings.HasPrefix(l.rest, "//") && !isAttached:
		l.rest = ""
	case strings.ContainsRune(`"'“‘`, first) && (!isAttached || first == '"') && l.scanQuoted(first, size):
	case l.isLaTeX && (first == '{' || first == '}'), sign == ignored && !l.cutsWord(length):
		l.rest = l.rest[max(1, length):]
	case l.numberLength(l.rest) > 0:
		l.scanNumber()
	case strings.ContainsRune(vulgarFractions, first):
		l.emit(number, size).value = [...]float64{0.25, 0.5, 0.75, 1.0 / 3, 2.0 / 3}[slices.Index([]rune(vulgarFractions), first)]
	case first == '\\' && l.scanCommand():
	case sign == rowEnd && first == '\\':
		l.emit(rowEnd, length)
		// LaTeX's room between rows is as in \\[2pt].
		if room, after, _ := strings.Cut(l.rest, "]"); strings.HasPrefix(room, "[") && strings.ContainsAny(room, "tmx") {
			l.rest = after
		}
	case length > 0 && !l.cutsWord(length):
		l.emit(sign, length)
	case unicode.IsLetter(first) || first == '\\' || first == '_' || first == '.' && l.isLetterAt(1):
		l.scanWord(size)
	case first == '.':
		// It ends a sentence.
		l.rest = l.rest[size:]
	default:
		l.emit(unknown, size)
	}
}

func (l *lexer) longestSign() (sign kind, length int) {
	if l.rest[0] >= '0' && l.rest[0] <= '9' || l.rest[0] == ' ' {
		return unknown, 0
	}
	for k, all := range spellings {
		if !strings.Contains(all, l.rest[:1]) {
			continue
		}
		for _, spelling := range strings.Fields(all) {
			if len(spelling) > length && strings.HasPrefix(l.rest, spelling) {
				sign, length = kind(k), len(spelling)
			}
		}
	}
	return sign, length
}

func (l *lexer) isLetterAt(at int) bool { return at < len(l.rest) && l.rest[at]|0x20-'a' < 26 }

// cutsWord reports whether a sign of that length is only the start of a name or a command.
func (l *lexer) cutsWord(length int) bool {
	return l.isLetterAt(length) && (l.isLetterAt(length-1) || l.rest[:length] == `\`)
}

func (l *lexer) scanQuoted(quote rune, size int) bool {
	end := string(quote)
	if size > 1 {
		// Unicode's closing quotes follow the opening ones.
		end = string(quote + 1)
	}
	inside, _, isClosed := strings.Cut(l.rest[size:], end)
	if isClosed {
		l.emit(quoted, size+len(inside)+len(end)).text = inside
	}
	return isClosed
}

// scanWord takes names such as np.array, BRK-B and \Sigma.
func (l *lexer) scanWord(from int) {
	end := len(l.rest)
	for at, c := range l.rest[from:] {
		joins := (c == '.' || c == '-' || c == '&' && !l.isLaTeX) && l.isLetterAt(from+at+1)
		if !unicode.IsLetter(c) && !unicode.IsNumber(c) && !unicode.IsMark(c) && c != '_' && !joins {
			end = from + at
			break
		}
	}
	t := l.emit(word, end)
	t.text = strings.TrimPrefix(t.text, `\`)
	if strings.HasSuffix(t.text, "_") {
		t.text += l.argument()
	}
}

// argument takes a LaTeX command's next group, or else its next character.
func (l *lexer) argument() (inside string) {
	l.rest = strings.TrimSpace(l.rest)
	depth := 0
	for at, c := range l.rest {
		switch c {
		case '{':
			depth++
		case '}':
			depth--
		}
		if depth <= 0 {
			_, size := utf8.DecodeRuneInString(l.rest[at:])
			inside, l.rest = l.rest[:at+size], l.rest[at+size:]
			break
		}
	}
	return strings.TrimSuffix(strings.TrimPrefix(inside, "{"), "}")
}

// scanCommand reads those of LaTeX's commands that have arguments.
func (l *lexer) scanCommand() bool {
	switch {
	case l.cut(`\frac`), l.cut(`\dfrac`), l.cut(`\tfrac`), l.cut(`\nicefrac`), l.cut(`\sfrac`):
		above, below := l.argument(), l.argument()
		top, isTop := cell.Number(strings.TrimSpace(above), cell.Point)
		bottom, isBottom := cell.Number(strings.TrimSpace(below), cell.Point)
		t := l.emit(unknown, 0)
		if t.text = above + "/" + below; isTop && isBottom {
			t.kind, t.value = number, top/bottom
		}
	case l.cut(`\begin`):
		l.begin(l.argument())
	case l.cut(`\end`):
		if name := l.argument(); isMatrix(name) {
			l.environments = max(0, l.environments-1)
			l.emit(closing, 0).text = `\end{` + name + "}"
		}
	case l.cut(`\label`), l.cut(`\tag`), l.cut(`\caption`), l.cut(`\hspace`):
		l.argument()
	default:
		return false
	}
	return true
}

func isMatrix(environment string) bool {
	return strings.Contains(environment, "matrix") || environment == "array" || environment == "tabular"
}

func (l *lexer) begin(environment string) {
	if alignment, after, _ := strings.Cut(l.rest, "]"); strings.HasPrefix(alignment, "[") {
		l.rest = after
	}
	if !isMatrix(environment) {
		return
	}
	if !strings.Contains(environment, "matrix") && strings.HasPrefix(strings.TrimSpace(l.rest), "{") {
		l.argument()
	}
	l.environments++
	l.isSpaced = true
	l.emit(opening, 0).text = `\begin{` + environment + "}"
}

// numberLength is 0 if the text starts with no number.
func (l *lexer) numberLength(text string) int {
	skipDigits := func(from int) int { return len(text) - len(strings.TrimLeft(text[from:], digits)) }
	end := skipDigits(0)
	for _, mark := range [...]string{".", "{,}", ","} {
		if !strings.HasPrefix(text[end:], mark) || strings.HasPrefix(text[end:], "..") || mark == "," && (l.mark != cell.Comma || end == 0) {
			continue
		}
		if after := skipDigits(end + len(mark)); after > end+len(mark) || mark == "." && end > 0 {
			end = after
			break
		}
	}
	if end > 0 && end < len(text) && text[end]|0x20 == 'e' {
		start := len(text) - len(strings.TrimLeft(text[end+1:], "+-−"))
		if after := skipDigits(start); after > start {
			end = after
		}
	}
	return end
}

// plainly spells a number's marks as strconv does.
func plainly(c rune) rune {
	switch c {
	case '{', '}':
		return -1
	case ',':
		return '.'
	case '−':
		return '-'
	}
	return c
}

func (l *lexer) scanNumber() {
	length := l.numberLength(l.rest)
	// R marks a whole number with L. Any other letter makes a name, as in 3M.
	if l.isLetterAt(length) && (l.rest[length] != 'L' || l.isLetterAt(length+1)) {
		l.scanWord(length)
		return
	}
	t := l.emit(number, length)
	value, ok := cell.Number(strings.Map(plainly, t.text), cell.Point)
	if t.value = value; !ok {
		t.kind = unknown
	}
	l.rest = strings.TrimPrefix(l.rest, "L")
	for _, sign := range [...]string{"%", `\%`, ` \%`, `\,\%`} {
		if after, isPercent := strings.CutPrefix(l.rest, sign); isPercent {
			t.value, l.rest = value/100, after
		}
	}
	if l.isLaTeX && strings.HasPrefix(l.rest, "^{") {
		l.rest = l.rest[1:]
		exponent := l.argument()
		l.rest = "^(" + exponent + ")" + l.rest
	}
}
