package parallel

import (
	"dashqp/core/internal/bnb"
	"dashqp/core/internal/heuristic"
	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// Helper works for a [Leader] on another thread.
type Helper struct {
	compile func(*pace.Meter) *model.Model
	reply   func([]byte)
	inbox   mailbox
	news

	model *model.Model
	pool  *incumbent.Pool
	// setup is nil once it has finished. finder and prover are nil if not wanted.
	setup, finder, prover *pace.Task
	turns                 pace.Turns
	share                 float64
	// early is the best answer that came before there was a pool.
	early *answer
	// loans begin with the one in hand.
	loans []*bnb.Loan
	// Stopped is set once the leader has no more use for the helper.
	Stopped bool
}

// NewHelper returns a helper that waits for its brief.
func NewHelper(compile func(*pace.Meter) *model.Model, reply func([]byte)) *Helper {
	return &Helper{compile: compile, reply: reply, news: newNews()}
}

// Deliver takes a message from the leader, on any goroutine.
func (h *Helper) Deliver(message []byte) { h.inbox.put(message) }

// Resume reads the messages and does a quantum of work, if there is any to do.
func (h *Helper) Resume() (worked bool) {
	for _, bytes := range h.inbox.take() {
		h.obey(decode(bytes))
	}
	hasNodes := len(h.loans) > 0
	switch {
	case h.Stopped:
		return false
	case h.setup != nil:
		if h.setup.Resume() {
			h.setup = nil
			h.hear(h.early, h.pool)
			h.reply((&message{}).encode())
		}
		return true
	case h.finder != nil && (!hasNodes || h.turns.NextIsFirst(h.share)):
		h.finder.Resume()
	case hasNodes:
		h.prover.Resume()
	default:
		return false
	}
	if better := h.tell(h.pool); better != nil {
		h.reply((&message{answer: better}).encode())
	}
	return true
}

func (h *Helper) obey(m message) {
	if m.brief != nil {
		h.begin(*m.brief)
	}
	if h.setup == nil {
		h.hear(m.answer, h.pool)
	} else if m.answer != nil {
		h.early = m.answer
	}
	if m.share != nil {
		h.share = *m.share
	}
	if m.plan != nil {
		stop(h.prover)
		h.loans, h.prover = nil, pace.NewTask(func(meter *pace.Meter) { h.prove(*m.plan, meter) })
	}
	if m.loan != nil {
		h.loans = append(h.loans, m.loan)
	}
	if m.dismissed {
		h.Stop()
	}
}

func (h *Helper) begin(brief Setup) {
	h.setup = pace.NewTask(func(meter *pace.Meter) {
		h.model = h.compile(meter)
		h.model.Repair = brief.Repair
		h.pool = incumbent.New(h.model)
	})
	if brief.RunsHeuristic {
		h.finder = pace.NewTask(func(meter *pace.Meter) {
			heuristic.New(h.model.Subset(h.model.Candidates(), meter), h.pool, brief.Seed, meter).Run()
		})
	}
}

func (h *Helper) prove(plan bnb.Plan, meter *pace.Meter) {
	borrower := bnb.NewBorrower(h.model, plan, h.pool, meter)
	for {
		if repayment := borrower.Search(h.loans[0]); repayment != nil {
			// The answer goes too, since the loan's bounds lean on it.
			h.reply((&message{answer: h.tell(h.pool), repayment: repayment}).encode())
		}
		h.loans = h.loans[1:]
		meter.Pause()
	}
}

// Stop frees the helper's tasks.
func (h *Helper) Stop() {
	h.Stopped = true
	stop(h.setup, h.finder, h.prover)
}

func stop(tasks ...*pace.Task) {
	for _, task := range tasks {
		if task != nil {
			task.Stop()
		}
	}
}
