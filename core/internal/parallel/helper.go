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
	sharedIncumbent

	model *model.Model
	pool  *incumbent.Pool
	// setup is nil once it has finished. heuristic and tree are nil if not wanted.
	setup, heuristic, tree *pace.Task
	turns                  pace.Turns
	share                  float64
	// early is the best answer that came before there was a pool.
	early *answer
	// batches start with the one in hand.
	batches []*bnb.Batch
	// Stopped is set once the leader has no more use for the helper.
	Stopped bool
}

// NewHelper returns a helper that waits for its settings.
func NewHelper(compile func(*pace.Meter) *model.Model, reply func([]byte)) *Helper {
	return &Helper{compile: compile, reply: reply, sharedIncumbent: newSharedIncumbent()}
}

// Deliver takes a message from the leader, on any goroutine.
func (h *Helper) Deliver(message []byte) { h.inbox.put(message) }

// Resume reads the messages and does a quantum of work, if there is any to do.
func (h *Helper) Resume() (worked bool) {
	for _, bytes := range h.inbox.take() {
		h.handle(decode(bytes))
	}
	hasNodes := len(h.batches) > 0
	switch {
	case h.Stopped:
		return false
	case h.setup != nil:
		if h.setup.Resume() {
			h.setup = nil
			h.receive(h.early, h.pool)
			h.reply((&message{}).encode())
		}
		return true
	case h.heuristic != nil && (!hasNodes || h.turns.NextIsFirst(h.share)):
		h.heuristic.Resume()
	case hasNodes:
		h.tree.Resume()
	default:
		return false
	}
	if better := h.update(h.pool); better != nil {
		h.reply((&message{answer: better}).encode())
	}
	return true
}

func (h *Helper) handle(m message) {
	if m.settings != nil {
		h.start(*m.settings)
	}
	if h.setup == nil {
		h.receive(m.answer, h.pool)
	} else if m.answer != nil {
		h.early = m.answer
	}
	if m.share != nil {
		h.share = *m.share
	}
	if m.plan != nil {
		stop(h.tree)
		h.batches, h.tree = nil, pace.NewTask(func(meter *pace.Meter) { h.searchBatches(*m.plan, meter) })
	}
	if m.batch != nil {
		h.batches = append(h.batches, m.batch)
	}
	if m.stop {
		h.Stop()
	}
}

func (h *Helper) start(settings Setup) {
	h.setup = pace.NewTask(func(meter *pace.Meter) {
		h.model = h.compile(meter)
		h.model.Repair = settings.Repair
		h.pool = incumbent.New(h.model)
	})
	if settings.RunsHeuristic {
		h.heuristic = pace.NewTask(func(meter *pace.Meter) {
			heuristic.New(h.model.Subset(h.model.Candidates(), meter), h.pool, settings.Seed, meter).Run()
		})
	}
}

func (h *Helper) searchBatches(plan bnb.Plan, meter *pace.Meter) {
	worker := bnb.NewWorker(h.model, plan, h.pool, meter)
	for {
		if result := worker.Search(h.batches[0]); result != nil {
			// The answer goes too, since the batch was pruned against it.
			h.reply((&message{answer: h.update(h.pool), result: result}).encode())
		}
		h.batches = h.batches[1:]
		meter.Pause()
	}
}

// Stop frees the helper's tasks.
func (h *Helper) Stop() {
	h.Stopped = true
	stop(h.setup, h.heuristic, h.tree)
}

func stop(tasks ...*pace.Task) {
	for _, task := range tasks {
		if task != nil {
			task.Stop()
		}
	}
}
