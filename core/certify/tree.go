package certify

import (
	"container/heap"
	"math"
	"slices"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/relax"
)

// tree is the search of one model under one split. It takes the waiting node with
// the lowest bound, so that an unfinished search has a good one, and dives from it for a while.
type tree struct {
	*search
	model   *model.Model
	split   *split
	relaxed *relax.Relaxation
	// isHeld and signs are by item of the model, and signs are those of the node in hand.
	isHeld []bool
	signs  []signs

	root      *node
	rootSigns []signs
	waiting   queue
	// bytes is about the size of the records.
	bytes int
	// diving is the bound of the dive in hand, and lowest that of the leaves.
	diving, lowest float64
	// rootLowest is that of the cases that the root has closed.
	rootLowest float64
	// A dive ends when the search has been through quota nodes.
	quota  int64
	frames []*frame

	// dual is the last that was derived, and isDualWritten says that it is also the last of the records.
	dual          dual
	isDualWritten bool
	slope         []float64
	// digits is how many the last point needed.
	digits int
}

// waiting is a node that has yet to be visited.
type waiting struct {
	*node
	signs []signs
	duals relax.Duals
}

// frame keeps a sibling's start.
type frame struct {
	signs    []signs
	snapshot relax.Snapshot
}

func (s *search) newTree(m *model.Model, d *split, allowed []signs, root *node) *tree {
	t := &tree{
		search: s, model: m, split: d, relaxed: relax.New(s.meter), isHeld: linalg.Pick(s.held, m.Origin), signs: allowed,
		root: root, diving: root.bound, lowest: math.Inf(1), digits: fewestDigits, bytes: len(root.records),
	}
	t.load()
	return t
}

// load starts the relaxation from the best answer. It takes a d below 0 as a repair of Σ.
func (t *tree) load() {
	m, d := *t.model, make([]float64, t.model.Size())
	for j, v := range t.split.d {
		d[j] = max(v, 0)
		if share := -v / m.Unit[j]; share > mostRounding {
			m.Repair = max(m.Repair, share)
		}
	}
	t.relaxed.Load(&m, d)
	t.adopt(t.relaxed.Duals)
	// A low λ would give every item a weight, and so make the factorisation as large as it can be.
	if t.pool.Found() && (slices.Max(d) > 0 || slices.Min(m.Lower) < 0) {
		t.relaxed.SetLambda(math.Abs(t.pool.Objective) / float64(m.K))
	}
	for i, item := range t.pool.Items {
		if j, found := slices.BinarySearch(m.Origin, item); found && t.signs[j] != isZero {
			t.relaxed.QP.Start(j, t.pool.Weights[i])
		}
	}
}

// adopt brings the relaxation to the signs in hand.
func (t *tree) adopt(duals relax.Duals) {
	for j, allowed := range t.signs {
		if state := stateOf(t.model, j, allowed); state != t.relaxed.State[j] {
			t.relaxed.Set(j, state)
		}
	}
	t.relaxed.SetDuals(duals)
}

func (t *tree) set(j int, allowed signs) {
	t.signs[j] = allowed
	t.relaxed.Set(j, stateOf(t.model, j, allowed))
}

// placesLeft is how many more items k allows.
func (t *tree) placesLeft() int {
	places := t.k
	for j, allowed := range t.signs {
		if allowed&isZero == 0 || t.isHeld[j] {
			places--
		}
	}
	return places
}

// survivors are the items that the root has not ruled out.
func (t *tree) survivors() []int { return t.openItems(t.rootSigns) }

// openItems may have a weight, or else take a place without one.
func (t *tree) openItems(allowed []signs) (items []int) {
	for j, set := range allowed {
		if set != isZero || t.isHeld[j] {
			items = append(items, j)
		}
	}
	return items
}

// restarted is a tree on some items that goes on from the records of this one's root.
func (t *tree) restarted(items []int, d *split) *tree {
	root := &node{records: slices.Concat(t.root.records, d.records), bound: t.root.bound}
	next := t.newTree(t.model.Subset(items, t.meter), d, linalg.Pick(t.rootSigns, items), root)
	next.lowest = t.rootLowest
	return next
}

// bound holds for the whole problem.
func (t *tree) bound() float64 {
	bound := min(t.lowest, t.diving)
	if len(t.waiting) > 0 {
		bound = min(bound, t.waiting[0].bound)
	}
	return max(bound, min(t.root.bound, t.lowest))
}

// visitRoot leaves the root's children waiting.
func (t *tree) visitRoot() {
	t.quota = 0
	t.dive(t.root, 0)
	t.diving = math.Inf(1)
}

// run searches until the meter has passed a reading, and reports whether it has ended.
func (t *tree) run(until int64) bool {
	for len(t.waiting) > 0 && t.bytes < mostBytes {
		if t.meter.Spent() >= until {
			return false
		}
		next := heap.Pop(&t.waiting).(waiting)
		t.diving, t.signs = next.bound, next.signs
		t.adopt(next.duals)
		t.quota = t.nodes + min(shortestDive+t.nodes/diveGrowth, longestDive)
		t.dive(next.node, 0)
		t.diving = math.Inf(1)
	}
	return true
}

// dive searches depth first from a node with the signs in hand, and leaves what is beyond its quota waiting.
func (t *tree) dive(n *node, depth int) {
	item := t.visit(n)
	if n == t.root {
		t.rootSigns, t.rootLowest = slices.Clone(t.signs), t.lowest
	}
	if item < 0 {
		t.lowest = min(t.lowest, n.bound)
		return
	}
	t.branch(n, item)
	if depth == len(t.frames) {
		t.frames = append(t.frames, &frame{})
	}
	f, r := t.frames[depth], t.relaxed
	f.signs = append(f.signs[:0], t.signs...)
	duals, size := r.Duals, len(r.QP.Free())
	isSaved := t.mayDive() && depth*(2*size*size+10*t.model.Size()) < snapshotEntries
	if isSaved {
		r.Save(&f.snapshot)
	}
	for _, child := range [...]*node{n.first, n.second} {
		copy(t.signs, f.signs)
		if t.signs[item] &= n.kept; child == n.second {
			t.signs[item] = f.signs[item] &^ n.kept
		}
		if !t.mayDive() {
			heap.Push(&t.waiting, waiting{child, slices.Clone(t.signs), duals})
			continue
		}
		if child == n.second && isSaved {
			r.Restore(&f.snapshot)
		}
		t.adopt(duals)
		t.dive(child, depth+1)
	}
}

func (t *tree) mayDive() bool {
	return t.bytes < mostBytes && (t.nodes < t.quota || len(t.waiting)*t.model.Size() > waitingBytes)
}

// branch gives a node its children: the item with a weight and without, or else long and short.
func (t *tree) branch(n *node, item int) {
	first, second := &node{bound: n.bound}, &node{bound: n.bound}
	if n.kept = isLong; t.signs[item].isUndecided() {
		n.kept = notZero
		if t.isDualWritten {
			in, out := t.boundsIf(&t.dual, t.sum(&t.dual), item)
			first.bound, second.bound = max(n.bound, in), max(n.bound, out)
		}
	}
	n.item, n.first, n.second = int32(t.model.Origin[item]), first, second
	t.bytes += branchBytes
	t.meter.Spend(20 * pace.Scalar)
}

// queue is a heap with the lowest bound first.
type queue []waiting

func (q queue) Len() int           { return len(q) }
func (q queue) Less(i, j int) bool { return q[i].bound < q[j].bound }
func (q queue) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *queue) Push(node any)     { *q = append(*q, node.(waiting)) }

func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
