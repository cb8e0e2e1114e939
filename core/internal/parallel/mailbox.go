package parallel

import (
	"math"
	"sync"

	"dashqp/core/internal/incumbent"
)

// mailbox holds messages from any goroutine until their reader has paused.
type mailbox struct {
	lock     sync.Mutex
	messages [][]byte
}

func (b *mailbox) put(message []byte) {
	b.lock.Lock()
	defer b.lock.Unlock()
	b.messages = append(b.messages, message)
}

func (b *mailbox) take() [][]byte {
	b.lock.Lock()
	defer b.lock.Unlock()
	messages := b.messages
	b.messages = nil
	return messages
}

// sharedIncumbent tracks the best answer that the other end of a link is known to have.
type sharedIncumbent struct{ known float64 }

func newSharedIncumbent() sharedIncumbent { return sharedIncumbent{math.Inf(1)} }

// receive offers the other end's answer, if it sent one.
func (n *sharedIncumbent) receive(a *answer, pool *incumbent.Pool) {
	if a != nil {
		n.known = min(n.known, pool.Offer(a.items, a.weights, "helper"))
	}
}

// update returns the pool's answer if the other end has none as good.
func (n *sharedIncumbent) update(pool *incumbent.Pool) *answer {
	if pool.Objective >= n.known {
		return nil
	}
	n.known = pool.Objective
	return &answer{pool.Items, pool.Weights}
}
