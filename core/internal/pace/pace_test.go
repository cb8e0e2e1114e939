package pace

import (
	"runtime"
	"strings"
	"testing"
)

func TestATaskPausesOnceAQuantumAndUnwindsOnStop(t *testing.T) {
	steps, unwound := 0, false
	task := NewTask(func(m *Meter) {
		defer func() { unwound = true }()
		for {
			steps++
			m.Spend(Quantum / 4)
		}
	})
	for resumes := 1; resumes <= 3; resumes++ {
		if task.Resume() || steps != 4*resumes {
			t.Fatalf("%d steps after %d quanta", steps, resumes)
		}
	}
	task.Stop()
	if !unwound || steps != 12 {
		t.Fatalf("unwound is %v after %d steps", unwound, steps)
	}
}

func TestATasksOwnPanicReachesTheCaller(t *testing.T) {
	defer Recover(func(fault *Fault) {
		// The wasm's build drops the names of files.
		if fault.Cause != "broken" || runtime.GOARCH != "wasm" && !strings.Contains(string(fault.Stack), "pace_test.go") {
			t.Errorf("recovered %v in %s", fault, fault.Stack)
		}
	})
	NewTask(func(*Meter) { panic("broken") }).Resume()
	t.Error("the panic was lost")
}

// Under wasm this enters polished loops from outside: after a pause, and after a recovery.
func TestNestedLoopsResumeWhereTheyPaused(t *testing.T) {
	risky := func(n int) (value int) {
		for range 2 {
			defer func() {
				if recover() != nil {
					value = -1
				}
			}()
		}
		return []int{1, 2}[n]
	}
	sum, pauses := 0, 0
	task := NewTask(func(m *Meter) {
		for i := range 3 {
			for j := range 4 {
				m.Spend(Quantum)
				sum += 10*j + risky(i)
			}
		}
	})
	for !task.Resume() {
		pauses++
	}
	if sum != 3*60+4*(1+2-1) || pauses != 12 {
		t.Fatalf("the sum is %d after %d pauses", sum, pauses)
	}
}
