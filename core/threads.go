package core

import (
	"cmp"
	"runtime"
	"sync"
	"time"

	"dashqp/core/internal/pace"
	"dashqp/core/internal/parallel"
)

const (
	// soloWork is what a solve does before it hires, so that small ones never do.
	soloWork = 100 * pace.Quantum
	// mostThreads caps what may be asked for, and usualThreads the default.
	mostThreads, usualThreads = 64, 8
	// helpersBytes is the memory that the default lets all helpers take together.
	helpersBytes = 2 << 30
)

// crew is a run's helpers.
type crew struct {
	parallel.Leader
	hired      bool
	goroutines sync.WaitGroup
}

// confer hires helpers once the solve has lasted a moment, and exchanges messages.
func (r *run) confer() {
	if r.phase != PhaseKept && r.phase != PhaseWhole {
		return
	}
	if !r.crew.hired && r.meter.Spent() >= soloWork && r.model.IsCombinatorial() {
		r.crew.hired = true
		hire := r.options.Hire
		if hire == nil {
			hire = r.hireGoroutine
		}
		for i := range uint64(cmp.Or(r.options.Threads, r.problem.defaultThreads()) - 1) {
			r.crew.AddHelper(hire, parallel.Setup{RunsHeuristic: r.options.Method == Auto, Seed: r.options.Seed + (i+1)<<32, Repair: r.model.Repair})
		}
	}
	r.crew.Exchange(r.pool, r.searchInHand(), r.log.Serial, r.finderShare)
}

func (r *run) hireGoroutine(reply func([]byte)) (send func([]byte)) {
	helper, mail := NewHelper(r.problem, reply), make(chan struct{}, 1)
	r.crew.goroutines.Go(func() {
		for range mail {
			if _, done := helper.Step(1000 * time.Hour); done {
				return
			}
		}
	})
	return func(message []byte) {
		helper.Deliver(message)
		select {
		case mail <- struct{}{}:
		default:
		}
	}
}

// dismiss returns once no goroutine reads the problem any more.
func (c *crew) dismiss() {
	c.StopHelpers()
	c.goroutines.Wait()
}

// defaultThreads is a thread for each core, as far as memory allows: every helper
// has its own copies of Σ.
func (p *Problem) defaultThreads() int {
	columns := len(p.Mu)
	if p.Factors != nil {
		columns = len(p.Factors.Loadings[0])
	}
	each := 64<<20 + 32*int64(len(p.Mu))*int64(columns)
	return min(runtime.GOMAXPROCS(0), usualThreads, 1+int(helpersBytes/each))
}
