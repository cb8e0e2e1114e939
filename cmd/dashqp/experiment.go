package main

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"sync"
	"time"

	"dashqp/core/experiment"
)

type experimentCommand struct {
	Name string `arg:"" enum:"comparison,difficulty,sensitivity,filter" help:"comparison, difficulty, sensitivity or filter."`
	Full bool   `help:"The paper's grid, which takes hours or days, in place of the one that takes a minute."`

	P       []int       `group:"Grid" help:"Numbers of items, such as 100,500."`
	K       []int       `group:"Grid" help:"Most non-zero weights (default: shares of each p)."`
	Kappa   []float64   `group:"Grid" help:"Condition numbers."`
	Factors []int       `group:"Grid" placeholder:"R" help:"Numbers of factors (default: shares of each p)."`
	Seeds   *int        `group:"Grid" placeholder:"N" help:"Problems in each cell: seeds 1 to N."`
	Methods []string    `group:"Grid" placeholder:"M" help:"Any of dash, exact and auto."`
	Budgets []timeLimit `group:"Grid" placeholder:"T" help:"Time for each solve. The comparison takes several, such as 1s,10s."`

	Rows      string `placeholder:"FILE" help:"Where each trial is written as it ends, and where a run resumes from (default: NAME.jsonl)."`
	Jobs      int    `default:"1" help:"Trials to run side by side, each on one thread."`
	Format    string `default:"table" enum:"table,markdown,csv,json" help:"table, markdown, csv or json."`
	DryRun    bool   `xor:"mode" help:"Say how long it would take, and run nothing."`
	Summarise bool   `xor:"mode" help:"Summarise the rows file with the settings of its last run, and run nothing."`
}

func (c *experimentCommand) Run(ctx context.Context, std streams) error {
	if c.Jobs < 1 {
		return fmt.Errorf("--jobs must be at least 1, not %d", c.Jobs)
	}
	if c.Seeds != nil && *c.Seeds == 0 {
		return errors.New("--seeds must be at least 1")
	}
	if c.Rows == "" {
		c.Rows = c.Name + ".jsonl"
	}
	journal, err := readJournal(c.Rows, c.Name)
	if err != nil {
		return err
	}
	settings := experiment.Settings{Name: c.Name}
	if c.Summarise {
		if len(journal.rows) == 0 {
			return fmt.Errorf("there are no rows to summarise in %s", c.Rows)
		}
		settings = journal.settings
	}
	c.override(&settings)
	plan, err := experiment.NewPlan(settings)
	if err != nil {
		return err
	}
	if !c.Summarise {
		trials := plan.Trials(journal.rows)
		c.announce(std, len(plan.Trials(nil)), trials)
		if c.DryRun {
			return nil
		}
		if err := c.perform(ctx, std, journal, settings, trials); err != nil {
			return err
		}
	}
	if left := len(plan.Trials(journal.rows)); left > 0 {
		std.note("unfinished", fmt.Sprintf("%s still to run; the same command without --summarise goes on from %s", counted(left, "trial"), c.Rows))
	}
	return writeStatistics(std.out, c.Format, plan, plan.Summarise(journal.rows))
}

// override lays the flags that were given over s.
func (c *experimentCommand) override(s *experiment.Settings) {
	s.Full = s.Full || c.Full
	replace(&s.P, c.P)
	replace(&s.K, c.K)
	replace(&s.Kappa, c.Kappa)
	replace(&s.Factors, c.Factors)
	replace(&s.Methods, c.Methods)
	var budgets []float64
	for _, budget := range c.Budgets {
		budgets = append(budgets, time.Duration(budget).Seconds())
	}
	replace(&s.Budgets, budgets)
	if c.Seeds != nil {
		s.Seeds = *c.Seeds
	}
}

func replace[T any](values *[]T, chosen []T) {
	if len(chosen) > 0 {
		*values = chosen
	}
}

func (c *experimentCommand) announce(std streams, total int, trials []experiment.Trial) {
	if done := total - len(trials); done > 0 {
		std.note(c.Name, fmt.Sprintf("%d of %d trials are in %s already; remove it to measure them again", done, total, c.Rows))
	}
	if len(trials) == 0 {
		return
	}
	std.note(c.Name, fmt.Sprintf("%s to run, with up to %s of solving; rows go to %s",
		counted(len(trials), "trial"), c.longest(trials), c.Rows))
	if c.Jobs > runtime.NumCPU() {
		std.note("warning", fmt.Sprintf("%d jobs share %s, so each solve gets less than its budget", c.Jobs, counted(runtime.NumCPU(), "core")))
	}
}

// longest is the time that the trials take if none ends before its budget.
func (c *experimentCommand) longest(trials []experiment.Trial) string {
	seconds := experiment.TotalBudget(trials) / float64(min(c.Jobs, len(trials)))
	switch {
	case seconds < 90:
		return fmt.Sprintf("%.2g s", seconds)
	case seconds < 100*60:
		return fmt.Sprintf("%.0f min", seconds/60)
	case seconds < 48*3600:
		return fmt.Sprintf("%.1f hours", seconds/3600)
	}
	return fmt.Sprintf("%.1f days", seconds/86400)
}

// perform runs the trials in order until they are done or Ctrl-C comes, which
// discards those that are under way.
func (c *experimentCommand) perform(ctx context.Context, std streams, journal *journal, settings experiment.Settings, trials []experiment.Trial) (err error) {
	if len(trials) == 0 {
		return nil
	}
	if err := journal.open(settings); err != nil {
		return err
	}
	ctx, stop := interruptible(ctx)
	defer stop()
	progress := newProgressLine(std.err)

	var lock sync.Mutex
	// next records a worker's last trial, if it has one, and hands it another.
	next := func(row *experiment.Row, failure error) (trial experiment.Trial, more bool) {
		lock.Lock()
		defer lock.Unlock()
		if row != nil {
			failure = journal.add(*row)
		}
		if err == nil && failure != nil {
			err = failure
			stop()
		}
		if ctx.Err() != nil || len(trials) == 0 {
			return trial, false
		}
		trial = trials[0]
		if progress != nil {
			progress.draw(fmt.Sprintf("%d left, up to %s  seed %d  p %d  k %d  %s", len(trials), c.longest(trials), trial.Seed, trial.P, trial.K, trial.Method))
		}
		trials = trials[1:]
		return trial, true
	}
	var workers sync.WaitGroup
	for range min(c.Jobs, len(trials)) {
		workers.Go(func() {
			for trial, more := next(nil, nil); more; {
				trial, more = next(runTrial(ctx, trial))
			}
		})
	}
	workers.Wait()
	if progress != nil {
		progress.draw("")
	}
	return errors.Join(err, journal.file.Close())
}

// runTrial returns no row if ctx ends first.
func runTrial(ctx context.Context, trial experiment.Trial) (*experiment.Row, error) {
	runner, err := experiment.NewRunner(trial)
	if err != nil {
		return nil, err
	}
	for !runner.Step(10 * time.Millisecond) {
		select {
		case <-ctx.Done():
			runner.Stop()
			return nil, nil
		default:
		}
	}
	row, err := runner.Row()
	if err != nil {
		return nil, err
	}
	return &row, nil
}
