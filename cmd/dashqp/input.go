package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"dashqp/core"
	"dashqp/core/data"
)

// inputFlags turn a file into a problem, for every command that takes one.
type inputFlags struct {
	File    string     `arg:"" help:"The file to read, or - for standard input."`
	Limits  limitFlags `group:"Limits, which override or add to the file's" embed:""`
	Reading readFlags  `group:"Reading, where the file is not understood as you mean it" embed:""`
}

// readFlags convert to [data.Options], so that no option can lack its flag.
type readFlags struct {
	Sheet          string   `placeholder:"NAME" help:"A workbook's sheet (default: the first with a table)."`
	Section        int      `placeholder:"N" help:"Which of a file's tables, from 1."`
	Content        string   `placeholder:"KIND" help:"What the numbers are: prices, returns (0.01 is 1%), percent (1 is 1%) or covariance."`
	DateOrder      string   `placeholder:"ORDER" help:"dmy, mdy or ymd, for dates such as 01/02/03."`
	Decimal        string   `placeholder:"MARK" help:"The decimal mark: point or comma."`
	Header         string   `placeholder:"yes|no" help:"Whether the first row names the columns."`
	ValueColumn    string   `placeholder:"NAME" help:"The figure to use, such as Close (default: the adjusted close)."`
	Drop           []string `placeholder:"NAME" help:"Assets or columns to leave out before rows with gaps are dropped."`
	From           string   `placeholder:"DATE" help:"The first date to use: 2020-01-31, 2020-01 or 2020."`
	To             string   `placeholder:"DATE" help:"The last date to use."`
	PeriodsPerYear float64  `placeholder:"N" help:"For yearly figures: 252 is daily (default: from the dates)."`
	Benchmark      string   `group:"What to solve" placeholder:"NAME" help:"Track this column of a history with the others."`
	Target         string   `group:"What to solve" placeholder:"COLUMN" help:"Predict this column from the best k others."`
	Estimator      string   `group:"What to solve" placeholder:"NAME" help:"A history's covariance: ledoit-wolf (default), sample or factor."`
	ReturnWeight   float64  `group:"What to solve" placeholder:"W" help:"Minimise variance − W·return (default: 0, least variance)."`
}

// load returns the dataset with the limits applied to its problem.
func (f *inputFlags) load(std streams) (*data.Dataset, error) {
	dataset, err := f.Reading.read(f.File, std.in)
	if err != nil {
		return nil, err
	}
	limits, err := f.Limits.limits(dataset, std.in)
	if err != nil {
		return nil, err
	}
	dataset.Problem, dataset.Meaning, err = limits.Pose(dataset.Problem, dataset.Meaning)
	if err != nil {
		return nil, nameFlag(err)
	}
	f.noteLosses(&dataset.Summary, std)
	return dataset, nil
}

// noteLosses tells a person of dropped columns and rows before they wait for the answer.
func (f *inputFlags) noteLosses(summary *data.Summary, std streams) {
	for _, dropped := range summary.Dropped {
		if !slices.ContainsFunc(f.Reading.Drop, func(name string) bool { return strings.EqualFold(name, dropped.Name) }) {
			text := fmt.Sprintf("%.40q was left out because %s.", dropped.Name, dropped.Reason)
			args := map[string]string{"column": dropped.Name, "reason": dropped.Reason}
			summary.Warnings = append(summary.Warnings, text)
			summary.Messages = append(summary.Messages, core.Message{Code: "column_dropped", Args: args, Text: text})
		}
	}
	for _, warning := range summary.Warnings {
		std.note("warning", warning)
	}
	if summary.SuggestDrop != "" {
		std.note("hint", fmt.Sprintf("add --drop %q", summary.SuggestDrop))
	}
}

func (f *readFlags) read(path string, stdin io.Reader) (*data.Dataset, error) {
	content, err := readCapped(path, stdin)
	if err != nil {
		return nil, err
	}
	dataset, err := f.understand(content)
	if err == nil && f.Estimator != "" && dataset.Summary.Estimator == "" {
		err = &core.InputError{Field: "estimator", Reason: "applies only to a history"}
	}
	if err != nil {
		return nil, nameFlag(err)
	}
	return dataset, nil
}

func (f *readFlags) understand(content []byte) (*data.Dataset, error) {
	if !isArchive(content) {
		return data.Read(content, data.Options(*f))
	}
	sheets, err := unpackWorkbook(content)
	if err != nil {
		return nil, err
	}
	return data.ReadSheets(sheets, data.Options(*f))
}

var errTooLarge = fmt.Errorf("file: is larger than %d MB, which is the most that can be read", data.MaxBytes>>20)

// readCapped refuses a file that is too large by its size, and a stream once it has run over.
func readCapped(path string, source io.Reader) ([]byte, error) {
	if path != "-" {
		file, err := os.Open(path)
		if err != nil {
			return nil, err
		}
		defer file.Close()
		info, err := file.Stat()
		if err != nil {
			return nil, err
		}
		if info.Size() > data.MaxBytes {
			return nil, errTooLarge
		}
		if info.Mode().IsRegular() {
			return readRest(nil, file, int(info.Size()))
		}
		source = file
	}
	head, err := io.ReadAll(io.LimitReader(source, shortStream))
	if err != nil || len(head) < shortStream {
		return head, err
	}
	return readRest(head, source, data.MaxBytes)
}

// readRest reads what follows head into one buffer, with room for the expected size of both.
func readRest(head []byte, source io.Reader, expected int) ([]byte, error) {
	content := bytes.NewBuffer(make([]byte, 0, expected+1+bytes.MinRead))
	content.Write(head)
	_, err := content.ReadFrom(io.LimitReader(source, int64(data.MaxBytes+1-len(head))))
	if content.Len() > data.MaxBytes {
		return nil, errTooLarge
	}
	return content.Bytes(), err
}

// flagsByField spell the flags that settle an error, with their choices if they are few.
var flagsByField = map[string]string{
	"content": "--content prices|returns|percent|covariance", "date_order": "--date-order dmy|mdy|ymd",
	"decimal": "--decimal point|comma", "header": "--header yes|no",
	"sheet": "--sheet", "section": "--section", "value_column": "--value-column", "drop": "--drop", "from": "--from", "to": "--to",
	"periods_per_year": "--periods-per-year", "benchmark": "--benchmark", "target": "--target", "estimator": "--estimator",
	"return_weight": "--return-weight", "hold": "--hold", "exclude": "--exclude", "bounds": "--bound", "groups": "--group",
	"target_return": "--target-return", "goal": "--goal", "risk_free": "--risk-free", "expected_returns": "--expected-returns",
	"sectors": "--sectors", "counts": "--count", "min_buy": "--min-buy", "max_gross": "--max-gross", "current": "--current",
	"current_unit": "--current-unit weights|amounts|shares", "max_turnover": "--max-turnover", "trade_cost": "--trade-cost",
	"horizon": "--horizon", "money": "--money", "window": "--window", "every": "--every",
}

// flagError is an error in the command line's terms.
type flagError struct {
	error
	message string
}

func (e flagError) Error() string { return e.message }
func (e flagError) Unwrap() error { return e.error }

func nameFlag(err error) error {
	fault, ok := errors.AsType[*core.InputError](err)
	if !ok || flagsByField[fault.Field] == "" {
		return err
	}
	message := flagsByField[fault.Field] + ": " + fault.Reason
	if refusal, ok := errors.AsType[*data.ReadError](err); ok {
		switch {
		// A problem file has fields of these names too.
		case refusal.Summary.Format == "problem" && !strings.HasPrefix(fault.Reason, "applies only"):
			return err
		case strings.HasSuffix(fault.Reason, "what the numbers are") && fault.Field == "target":
			message += " with --content"
		}
	}
	return flagError{err, message}
}
