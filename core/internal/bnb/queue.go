package bnb

import "dashqp/core/internal/relax"

// nodeLink is a node's bound and its link to its parent.
type nodeLink struct {
	// bound is inherited from the parent until the node is visited.
	bound               float64
	parent, item, depth int32
	decision            relax.State
}

// The items of nodes that no branch on an item made.
const (
	noItem = -1
	// firstSignChild, and the number below it, are the sides of the branch on the number of longs.
	firstSignChild = -2
)

// waiting is a node that has not been visited.
type waiting struct {
	nodeLink
	states []relax.State
	duals  relax.Duals
}

// queue is a heap of waiting nodes with the lowest bound first.
type queue struct {
	nodes []waiting
	// spare holds state vectors to reuse, cut from slabs.
	spare [][]relax.State
}

func (q *queue) hasRoom(items, more int) bool {
	return (len(q.nodes)+more)*(items+nodeBytes) < queueBytes
}

// push copies states, and applies the node's own decision to the copy.
func (q *queue) push(at nodeLink, states []relax.State, duals relax.Duals) {
	if len(q.spare) == 0 {
		p := len(states)
		count := 1 + min(len(q.nodes), 1<<18/p)
		slab := make([]relax.State, count*p)
		for i := range count {
			q.spare = append(q.spare, slab[i*p:(i+1)*p])
		}
	}
	node := waiting{at, q.spare[len(q.spare)-1], duals}
	q.spare = q.spare[:len(q.spare)-1]
	copy(node.states, states)
	if at.item >= 0 {
		node.states[at.item] = at.decision
	}
	q.nodes = append(q.nodes, node)
	i := len(q.nodes) - 1
	for ; i > 0 && q.nodes[(i-1)/2].bound > node.bound; i = (i - 1) / 2 {
		q.nodes[i] = q.nodes[(i-1)/2]
	}
	q.nodes[i] = node
}

// pop returns the first node, whose states are valid until the next push.
func (q *queue) pop() waiting {
	first, n := q.nodes[0], len(q.nodes)-1
	last, i := q.nodes[n], 0
	for child := 1; child < n; i, child = child, 2*child+1 {
		if child+1 < n && q.nodes[child+1].bound < q.nodes[child].bound {
			child++
		}
		if last.bound <= q.nodes[child].bound {
			break
		}
		q.nodes[i] = q.nodes[child]
	}
	q.nodes[i] = last
	q.nodes = q.nodes[:n]
	q.spare = append(q.spare, first.states)
	return first
}
