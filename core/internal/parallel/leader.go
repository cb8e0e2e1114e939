package parallel

import (
	"math"
	"slices"

	"dashqp/core/internal/bnb"
	"dashqp/core/internal/incumbent"
)

// Hire starts a helper. It is given the function that takes that helper's
// messages, or nil once the helper is lost, and returns the one that sends to it.
type Hire func(reply func(message []byte)) (send func(message []byte))

// Leader keeps a solve's helpers informed and busy. The zero value has none. Call
// its methods only while the solve is paused.
type Leader struct {
	links []*link
	// Started counts the helpers that have started work.
	Started int
}

// link is the leader's view of one helper.
type link struct {
	send  func([]byte)
	inbox mailbox
	sharedIncumbent
	started bool
	share   float64
	// search and serial name the tree that the helper has built.
	search *bnb.Solver
	serial int
	// batches are those still out, and batchSize is the size of the next.
	batches   []int
	batchSize int
}

// AddHelper starts a helper.
func (l *Leader) AddHelper(hire Hire, settings Setup) {
	to := &link{sharedIncumbent: newSharedIncumbent(), batchSize: 2}
	to.send = hire(to.inbox.put)
	to.send((&message{settings: &settings}).encode())
	l.links = append(l.links, to)
}

// Exchange reads what the helpers have sent, and sends them better answers and
// nodes of search, which may be nil. serial changes with each tree. share is the
// part of their work that they should give to answers.
func (l *Leader) Exchange(pool *incumbent.Pool, search *bnb.Solver, serial int, share float64) {
	l.links = slices.DeleteFunc(l.links, func(from *link) bool { return !l.readMessages(from, pool) })
	for _, to := range l.links {
		m := message{answer: to.update(pool)}
		if math.Abs(share-to.share) > shareResolution {
			to.share, m.share = share, &share
		}
		isPlanned := to.search == search && to.serial == serial
		if search != nil && to.started && (!isPlanned || len(to.batches) < batchesAhead) {
			m.batch = search.Dispatch(to.batchSize, batchWork)
		}
		if m.batch != nil {
			if !isPlanned {
				// A new plan makes the helper drop its batches, which belong to the old tree.
				m.plan, to.search, to.serial, to.batches = new(search.Plan()), search, serial, nil
			}
			to.batches = append(to.batches, m.batch.ID)
		}
		if m != (message{}) {
			to.send(m.encode())
		}
	}
}

// readMessages reports whether the helper is still there.
func (l *Leader) readMessages(from *link, pool *incumbent.Pool) bool {
	for _, bytes := range from.inbox.take() {
		if bytes == nil {
			for _, id := range from.batches {
				from.search.Requeue(id)
			}
			from.sendStop()
			return false
		}
		if !from.started {
			from.started, l.Started = true, l.Started+1
		}
		m := decode(bytes)
		from.receive(m.answer, pool)
		if r := m.result; r != nil && slices.Contains(from.batches, r.ID) {
			from.batches = slices.DeleteFunc(from.batches, func(id int) bool { return id == r.ID })
			from.search.Collect(r)
			if r.Work < batchWork {
				from.batchSize = min(2*from.batchSize, largestBatch)
			} else {
				from.batchSize -= from.batchSize / 4
			}
		}
	}
	return true
}

// StopHelpers ends every helper's work.
func (l *Leader) StopHelpers() {
	for _, to := range l.links {
		to.sendStop()
	}
	l.links = nil
}

func (to *link) sendStop() { to.send((&message{stop: true}).encode()) }
