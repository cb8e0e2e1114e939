package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"

	"dashqp/core/experiment"
)

const journalVersion = 1

// journal is an experiment's file of JSON lines. Each run adds its settings, and
// then a row as each trial ends.
type journal struct {
	path string
	// settings are those of the last run.
	settings experiment.Settings
	rows     []experiment.Row
	// intact counts the bytes in whole lines. A crash can leave part of another.
	intact int64
	file   *os.File
}

type journalHeading struct {
	Version  int                  `json:"version"`
	Settings *experiment.Settings `json:"settings"`
}

// readJournal refuses any file but the named experiment's own, and takes a missing one as empty.
func readJournal(path, name string) (*journal, error) {
	text, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	j, number := &journal{path: path}, 0
	for line := range bytes.Lines(text) {
		number++
		whole := bytes.HasSuffix(line, []byte("\n"))
		if number > 1 && !whole {
			break
		}
		var entry struct {
			journalHeading
			experiment.Row
		}
		err := json.Unmarshal(line, &entry)
		switch {
		case number == 1 && (err != nil || entry.Settings == nil || !whole):
			return nil, fmt.Errorf("%s is not the rows file of an experiment; name another with --rows", path)
		case err != nil || entry.Settings == nil && entry.Method == "":
			return nil, fmt.Errorf("line %d of %s is damaged; remove that line to run its trial again", number, path)
		case entry.Settings == nil:
			j.rows = append(j.rows, entry.Row)
		case entry.Version > journalVersion:
			return nil, fmt.Errorf("%s is from a newer version of dashqp", path)
		case entry.Settings.Name != name:
			return nil, fmt.Errorf("%s holds the experiment %q, not %q; name another file with --rows", path, entry.Settings.Name, name)
		default:
			j.settings = *entry.Settings
		}
		j.intact += int64(len(line))
	}
	return j, nil
}

// open begins a run. The caller closes the file.
func (j *journal) open(settings experiment.Settings) (err error) {
	if info, err := os.Stat(j.path); err == nil && info.Mode().IsRegular() && info.Size() > j.intact {
		if err := os.Truncate(j.path, j.intact); err != nil {
			return err
		}
	}
	j.file, err = os.OpenFile(j.path, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o666)
	if err != nil {
		return err
	}
	return json.NewEncoder(j.file).Encode(journalHeading{journalVersion, &settings})
}

func (j *journal) add(row experiment.Row) error {
	j.rows = append(j.rows, row)
	return json.NewEncoder(j.file).Encode(row)
}
