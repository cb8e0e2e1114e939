package main

import (
	"fmt"
	"io"
	"os"
	"time"

	"golang.org/x/term"

	"dashqp/core"
	"dashqp/core/data"
	"dashqp/internal/verdict"
)

// progressLine is one line of a terminal, drawn again as a solve goes on. It uses
// no escape sequences, so it works on every console.
type progressLine struct {
	terminal io.Writer
	// columns is one less than the terminal's width: a line that wraps cannot be redrawn.
	columns int
	drawnAt float64
	measure data.Measure
}

// newProgressLine returns nil unless w is a terminal.
func newProgressLine(w io.Writer) *progressLine {
	file, isFile := w.(*os.File)
	if !isFile || !term.IsTerminal(int(file.Fd())) {
		return nil
	}
	width, _, err := term.GetSize(int(file.Fd()))
	if err != nil || width < 2 {
		width = usualWidth
	}
	return &progressLine{terminal: w, columns: width - 1}
}

func (l *progressLine) show(event core.Event) {
	if event.Seconds-l.drawnAt < redrawSeconds {
		return
	}
	l.drawnAt = event.Seconds
	text := fmt.Sprintf("%.1fs  %s", event.Seconds, describePhase(event.Phase))
	if s := verdict.StandingOf(l.measure, event.Objective, event.Bound, "", data.Figures{}); s != nil {
		text += fmt.Sprintf("  %s %s, %s", nameOf(l.measure), quoted(l.measure, s.Value), shortBound(l.measure, s))
	}
	if event.Nodes > 0 {
		text += "  " + counted(event.Nodes, "node")
	}
	l.draw(text)
}

func (l *progressLine) clear() {
	if l.drawnAt > 0 {
		l.draw("")
	}
}

func (l *progressLine) draw(text string) {
	_, _ = fmt.Fprintf(l.terminal, "\r%-*.*s\r", l.columns, l.columns, text)
}

// timedLine is a progress line for work that has no events. It does nothing away from a terminal.
type timedLine struct {
	line  *progressLine
	start time.Time
}

func newTimedLine(w io.Writer) timedLine { return timedLine{newProgressLine(w), time.Now()} }

func (t timedLine) show(format string, values ...any) {
	if seconds := time.Since(t.start).Seconds(); t.line != nil && seconds-t.line.drawnAt >= redrawSeconds {
		t.line.drawnAt = seconds
		t.line.draw(fmt.Sprintf("%.1fs  ", seconds) + fmt.Sprintf(format, values...))
	}
}

func (t timedLine) clear() {
	if t.line != nil {
		t.line.clear()
	}
}

func describePhase(phase core.Phase) string {
	switch phase {
	case core.PhaseSetup:
		return "setting up"
	case core.PhaseFilter:
		return "filtering"
	case core.PhaseKept:
		return "searching the kept items"
	case core.PhaseWhole:
		return "searching all items"
	}
	return string(phase)
}
