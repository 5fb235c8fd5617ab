package protocol

import "time"

// Slot numbers the market's periods from the Unix epoch.
type Slot uint64

// Schedule is the market's clock, as contracts/src/Schedule.sol keeps it.
type Schedule struct {
	SlotSeconds   uint32 `json:"slot_seconds"`
	WindowSeconds uint32 `json:"window_seconds"`
}

// Length returns how long a slot lasts.
func (s Schedule) Length() time.Duration { return time.Duration(s.SlotSeconds) * time.Second }

// Window returns the settlement window: the longest outage that costs nobody anything.
func (s Schedule) Window() time.Duration { return time.Duration(s.WindowSeconds) * time.Second }

// At returns the slot that t falls in.
func (s Schedule) At(t time.Time) Slot { return Slot(t.Unix() / int64(s.SlotSeconds)) }

// Start returns when a slot begins.
func (s Schedule) Start(slot Slot) time.Time { return time.Unix(int64(slot)*int64(s.SlotSeconds), 0) }

// TransferDeadline returns when an edge must have committed to a holding, or have declined it.
func (s Schedule) TransferDeadline(slot Slot) time.Time { return s.Start(slot).Add(s.Length() / 2) }

// GrantExpiry returns when a task's grants end. They outlive their slot so that one issued at its
// end is still of use, and end before the claim so that their last receipts are in it.
func (s Schedule) GrantExpiry(slot Slot) time.Time { return s.Start(slot + 1).Add(s.Length() / 2) }

// Due returns when a pact's work is over and it can be settled.
func (s Schedule) Due(p Pact) time.Time {
	if p.Kind == Holding {
		return s.Start(p.Slot + 1)
	}
	return s.WorkEnd(p.Slot)
}

// WorkEnd returns when a slot's tasks and trades take no more receipts.
func (s Schedule) WorkEnd(slot Slot) time.Time { return s.Start(slot + 2) }

// Patience returns how long past Due a party waits for the other before it turns to the contracts.
func (s Schedule) Patience() time.Duration { return min(2*s.Length(), s.Window()/4) }

// RegistrationDeadline returns when the contracts stop taking a slot's pacts.
func (s Schedule) RegistrationDeadline(slot Slot) time.Time { return s.WorkEnd(slot).Add(s.Window()) }

// Deadline returns when a slot's unproved pacts can be rolled back.
func (s Schedule) Deadline(slot Slot) time.Time { return s.RegistrationDeadline(slot).Add(s.Window()) }

// StuckAfter returns how long a transaction may wait before its fee is raised.
func (s Schedule) StuckAfter() time.Duration {
	return min(max(s.Length()/2, 2*time.Second), time.Minute)
}

// Tick returns how often the services look for work.
func (s Schedule) Tick() time.Duration {
	return min(max(s.Length()/25, 100*time.Millisecond), 2*time.Second)
}
