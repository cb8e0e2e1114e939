package parallel

import (
	"math"
	"slices"

	"dashqp/core/internal/bnb"
	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/pace"
)

const (
	// loanWork is long beside a message's journey, and short beside a proof.
	loanWork = 24 * pace.Quantum
	// loansAhead keeps a helper busy while its repayment travels.
	loansAhead = 2
	// largestLoan caps the nodes in one message.
	largestLoan = 1024
)

// Hire starts a helper. It is given the function that takes that helper's
// messages, or nil once the helper is lost, and returns the one that sends to it.
type Hire func(reply func(message []byte)) (send func(message []byte))

// Leader keeps a solve's helpers informed and busy. The zero value has none. Call
// its methods only while the solve is paused.
type Leader struct {
	lines []*line
	// Started counts the helpers that have started work.
	Started int
}

// line is the leader's view of one helper.
type line struct {
	send  func([]byte)
	inbox mailbox
	news
	started bool
	share   float64
	// search and serial name the tree that the helper has built.
	search *bnb.Solver
	serial int
	// loans are those not yet repaid, and batch is the size of the next.
	loans []int
	batch int
}

// AddHelper starts a helper.
func (l *Leader) AddHelper(hire Hire, brief Setup) {
	to := &line{news: newNews(), batch: 2}
	to.send = hire(to.inbox.put)
	to.send((&message{brief: &brief}).encode())
	l.lines = append(l.lines, to)
}

// Exchange reads what the helpers have sent, and sends them better answers and
// nodes of search, which may be nil. serial changes with each tree. share is the
// part of their work that they should give to answers.
func (l *Leader) Exchange(pool *incumbent.Pool, search *bnb.Solver, serial int, share float64) {
	l.lines = slices.DeleteFunc(l.lines, func(from *line) bool { return !l.listen(from, pool) })
	for _, to := range l.lines {
		m := message{answer: to.tell(pool)}
		if math.Abs(share-to.share) > 0.02 {
			to.share, m.share = share, &share
		}
		isPlanned := to.search == search && to.serial == serial
		if search != nil && to.started && (!isPlanned || len(to.loans) < loansAhead) {
			m.loan = search.Lend(to.batch, loanWork)
		}
		if m.loan != nil {
			if !isPlanned {
				// A new plan makes the helper drop its loans, which died with their tree.
				m.plan, to.search, to.serial, to.loans = new(search.Plan()), search, serial, nil
			}
			to.loans = append(to.loans, m.loan.ID)
		}
		if m != (message{}) {
			to.send(m.encode())
		}
	}
}

// listen reports whether the helper is still there.
func (l *Leader) listen(from *line, pool *incumbent.Pool) bool {
	for _, bytes := range from.inbox.take() {
		if bytes == nil {
			for _, id := range from.loans {
				from.search.Recall(id)
			}
			from.dismiss()
			return false
		}
		if !from.started {
			from.started, l.Started = true, l.Started+1
		}
		m := decode(bytes)
		from.hear(m.answer, pool)
		if r := m.repayment; r != nil && slices.Contains(from.loans, r.ID) {
			from.loans = slices.DeleteFunc(from.loans, func(id int) bool { return id == r.ID })
			from.search.Repay(r)
			if r.Work < loanWork {
				from.batch = min(2*from.batch, largestLoan)
			} else {
				from.batch -= from.batch / 4
			}
		}
	}
	return true
}

// StopHelpers ends every helper's work.
func (l *Leader) StopHelpers() {
	for _, to := range l.lines {
		to.dismiss()
	}
	l.lines = nil
}

func (to *line) dismiss() { to.send((&message{dismissed: true}).encode()) }
