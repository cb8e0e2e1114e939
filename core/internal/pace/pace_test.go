package pace

import (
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
	if task.Stop(); !unwound || steps != 12 {
		t.Fatalf("unwound is %v after %d steps", unwound, steps)
	}
}

func TestATasksOwnPanicReachesTheCaller(t *testing.T) {
	defer func() {
		if cause, _ := recover().(string); !strings.HasPrefix(cause, "broken") || !strings.Contains(cause, "pace_test.go") {
			t.Fatalf("recovered %v", cause)
		}
	}()
	NewTask(func(*Meter) { panic("broken") }).Resume()
}
