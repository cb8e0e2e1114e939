package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/alecthomas/kong"

	"dashqp/core"
	"dashqp/core/data"
	"dashqp/internal/message"
)

// inputFlags turn a file into a problem, for every command that takes one.
type inputFlags struct {
	Files   []string   `arg:"" name:"file" sep:"none" help:"The file to read, or - for standard input. Several histories are joined on their dates."`
	Limits  limitFlags `group:"Limits, which override or add to the file's" embed:""`
	Reading readFlags  `group:"Reading, where the file is not understood as you mean it" embed:""`

	// hasReturnWeight tells --return-weight 0 from no flag, which differ for a typed matrix.
	hasReturnWeight bool
	// arguments are the command line, which a result records.
	arguments []string
}

// AfterApply is called by kong once the flags are parsed.
func (f *inputFlags) AfterApply(ctx *kong.Context) error {
	f.hasReturnWeight = slices.ContainsFunc(ctx.Path, func(p *kong.Path) bool { return p.Flag != nil && p.Flag.Name == "return-weight" })
	f.arguments = ctx.Args
	return nil
}

// readFlags convert to [data.Options], so that no option can lack its flag by oversight.
type readFlags struct {
	Sheet          string                    `placeholder:"NAME" help:"A workbook's sheet (default: the first with a table)."`
	Section        int                       `placeholder:"N" help:"Which of a file's tables, from 1."`
	Content        string                    `placeholder:"KIND" help:"What the numbers are: prices, returns (0.01 is 1%), percent (1 is 1%) or covariance."`
	DateOrder      string                    `placeholder:"ORDER" help:"dmy, mdy or ymd, for dates such as 01/02/03."`
	Decimal        string                    `placeholder:"MARK" help:"The decimal mark: point or comma."`
	Header         string                    `placeholder:"yes|no" help:"Whether the first row names the columns."`
	ValueColumn    string                    `placeholder:"NAME" help:"The figure to use, such as Close (default: the adjusted close)."`
	DateColumn     string                    `placeholder:"NAME" help:"The column of dates."`
	AssetColumn    string                    `placeholder:"NAME" help:"The column that says whose figures a row holds."`
	IgnoreColumns  []string                  `name:"ignore-column" placeholder:"NAME" help:"Columns of a history to give no role."`
	KeepColumns    []string                  `name:"keep-column" placeholder:"NAME" help:"Columns that are each an asset, whatever they look like."`
	FileRoles      map[string]data.FileRoles `kong:"-"`
	TextColumns    []string                  `name:"text-column" placeholder:"NAME" help:"Predictors to read as levels, although they look like numbers."`
	Encoding       string                    `placeholder:"NAME" help:"Of text that is not Unicode: gbk, big5, shift_jis, euc-kr, windows-1250 and so on."`
	MinCoverage    float64                   `type:"share" placeholder:"SHARE" help:"Leave out every column with values in less than this share of the rows, such as 90%."`
	GapLevel       bool                      `help:"Take a gap in a predictor of text as a level of its own."`
	Drop           []string                  `placeholder:"NAME" help:"Assets or columns to leave out before rows with gaps are dropped."`
	From           string                    `placeholder:"DATE" help:"The first date to use: 2020-01-31, 2020-01 or 2020."`
	To             string                    `placeholder:"DATE" help:"The last date to use."`
	PeriodsPerYear float64                   `placeholder:"N" help:"For yearly figures: 252 is daily (default: from the dates)."`
	Benchmark      string                    `group:"What to solve" placeholder:"NAME" help:"Track this column of a history with the others."`
	Target         string                    `group:"What to solve" placeholder:"COLUMN" help:"Predict this column from the best k others."`
	FoldColumn     string                    `placeholder:"NAME" help:"The column that gives each row's fold, for sweep to cross-validate by. It is no predictor."`
	Estimator      string                    `group:"What to solve" placeholder:"NAME" help:"A history's covariance: ledoit-wolf (default), sample or factor."`
	ReturnWeight   float64                   `group:"What to solve" placeholder:"W" help:"Minimise variance − W·return (default: 0, least variance, but 1 for a typed matrix with mu)."`
	Nearest        bool                      `help:"Replace a matrix that is not semidefinite by the nearest one that is."`
}

// load returns the dataset with the limits applied to its problem.
func (f *inputFlags) load(std streams) (*data.Dataset, error) {
	dataset, limits, err := f.open(std)
	if err != nil {
		return nil, err
	}
	return f.pose(dataset, limits, std)
}

// open returns the dataset as it was read, and the limits.
func (f *inputFlags) open(std streams) (*data.Dataset, data.Limits, error) {
	dataset, err := f.Reading.read(f.Files, std.in)
	if refusal, ok := errors.AsType[*data.ReadError](err); ok {
		hintAtGaps(std, refusal.Summary)
	}
	if err != nil {
		return nil, data.Limits{}, err
	}
	limits, err := f.Limits.limits(dataset, std.in)
	if goal := dataset.Meaning.Goal; goal != nil && goal.ReturnWeight != f.Reading.ReturnWeight && (f.hasReturnWeight || limits.Goal != "" || limits.MaxVolatility != nil) {
		limits.ReturnWeight = &f.Reading.ReturnWeight
	}
	return dataset, limits, err
}

func (f *inputFlags) pose(read *data.Dataset, limits data.Limits, std streams) (dataset *data.Dataset, err error) {
	dataset = new(*read)
	dataset.Problem, dataset.Meaning, err = limits.Pose(dataset.Problem, dataset.Meaning)
	if err != nil {
		return nil, nameLimit(err, limits)
	}
	f.noteLosses(&dataset.Summary, std)
	if limits.MaxVolatility != nil && dataset.Meaning.PeriodsPerYear == 0 {
		std.note("note", "The file does not say how long a period is, so --max-volatility is for one period, which need not be a year.")
	}
	return dataset, nil
}

func (f *readFlags) read(paths []string, stdin io.Reader) (*data.Dataset, error) {
	files, err := openFiles(paths, stdin)
	if err != nil {
		return nil, err
	}
	dataset, err := data.ReadFiles(files, data.Options(*f), decodeText)
	if err == nil && f.Estimator != "" && dataset.Summary.Estimator == "" {
		err = message.NotApplicable.Refuse("estimator", "applies only to a history")
	}
	if err != nil {
		return nil, nameFlag(err)
	}
	return dataset, nil
}

// openFiles unpacks the workbooks. The files share the room that one may take.
func openFiles(paths []string, stdin io.Reader) ([]data.File, error) {
	files, size := make([]data.File, len(paths)), 0
	for i, path := range paths {
		content, err := readCapped(path, stdin)
		files[i], size = data.File{Name: path, Content: content}, size+len(content)
		if err == nil && isArchive(content) {
			files[i].Sheets, err = unpackWorkbook(content)
		}
		switch {
		case err != nil && len(paths) > 1:
			return nil, fmt.Errorf("in %q, %w", path, err)
		case err != nil:
			return nil, err
		case size > data.MaxBytes:
			return nil, fmt.Errorf("the files together are larger than %d MB, which is the most that can be read", data.MaxBytes>>20)
		}
	}
	return files, nil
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
	"target_return": "--target-return", "goal": "--goal", "max_volatility": "--max-volatility", "risk_free": "--risk-free", "expected_returns": "--expected-returns",
	"sectors": "--sectors", "counts": "--count", "min_buy": "--min-buy", "max_gross": "--max-gross", "current": "--current",
	"current_unit": "--current-unit weights|amounts|shares", "max_turnover": "--max-turnover", "trade_cost": "--trade-cost",
	"horizon": "--horizon", "money": "--money", "window": "--window", "every": "--every",
	"date_column": "--date-column", "asset_column": "--asset-column", "ignore_columns": "--ignore-column", "keep_columns": "--keep-column",
	"encoding": "--encoding", "min_coverage": "--min-coverage", "gap_level": "--gap-level", "nBest": "--n-best",
	"lower": "--lower", "upper": "--upper", "ridge": "--ridge", "folds": "--folds", "fold_column": "--fold-column", "text_columns": "--text-column",
	"budget": "--budget", "linear": "--limit", "scores": "--scores", "scores[0]": "--scores", "lift": "--lift", "nearest": "--nearest",
	"most_return": "--max-volatility", "filter.alpha": "--alpha", "filter.delta": "--delta", "filter.rounds": "--rounds",
}

// flagError is an error in the command line's terms.
type flagError struct {
	error
	message string
}

func (e flagError) Error() string { return e.message }
func (e flagError) Unwrap() error { return e.error }

// nameFlag calls a field by its flag, unless the fault is in a problem file that has such a field.
func nameFlag(err error) error {
	fault, ok := errors.AsType[*core.InputError](err)
	if ok && fault.Field == "sigma" && fault.Detail.Code == string(message.Unsuitable) {
		return fmt.Errorf("%w. --nearest takes the nearest matrix that is semidefinite", err)
	}
	if !ok || flagsByField[fault.Field] == "" {
		return err
	}
	isOption := fault.Detail.Code == string(message.NotApplicable) && fault.Field != "most_return"
	if refusal, ok := errors.AsType[*data.ReadError](err); ok && refusal.Summary.Format == "problem" && !isOption {
		return err
	}
	return flagError{err, flagsByField[fault.Field] + ": " + inFlags(*fault.Detail)}
}

// inFlags calls the fields that a message mentions by their flags, where they have one.
func inFlags(m core.Message) string {
	words := slices.Clone(m.Parts)
	for i := 1; i < len(words); i += 2 {
		flag, _, _ := strings.Cut(flagsByField[words[i]], " ")
		words[i] = cmp.Or(flag, words[i])
	}
	return cmp.Or(strings.Join(words, ""), m.Text)
}

func (s streams) warn(messages []core.Message) {
	for _, m := range messages {
		s.note("warning", inFlags(m))
	}
}
