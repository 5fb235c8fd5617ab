package placement

import (
	"fmt"
	"strings"
)

// Rule names a way to plan for a domain.
type Rule string

// The rules.
const (
	// Joint solves one program over all the members' cooperative areas.
	Joint Rule = "joint"
	// Threshold is the patent's: each member lists the items that are popular enough, and what does not
	// fit its local area goes to a cooperative area with room.
	Threshold Rule = "threshold"
)

// DomainConfig is how a domain plans.
type DomainConfig struct {
	Rule Rule
	// Local is the part of each store, from 0 to 1, that a member fills for its own terminals. The rest
	// is its cooperative area, which is planned for the whole domain.
	Local float64
	// Popularity is the fewest requests in a slot that put an item on a member's list under Threshold.
	Popularity float64
}

// DefaultDomainConfig leaves it to the joint program how much each member keeps for itself.
func DefaultDomainConfig() DomainConfig { return DomainConfig{Rule: Joint, Popularity: 0.001} }

// Check returns what is wrong with the settings, or with a member's outlook.
func (d DomainConfig) Check(members ...Outlook) error {
	if rule := Rule(strings.ToLower(string(d.Rule))); rule != Joint && rule != Threshold {
		return fmt.Errorf("the rule must be %s or %s, not %q", Joint, Threshold, d.Rule)
	}
	if !(d.Local >= 0 && d.Local <= 1 && d.Popularity >= 0) {
		return fmt.Errorf("the local part must be from 0 to 1 and the threshold at least 0, not %v and %v", d.Local, d.Popularity)
	}
	if len(members) == 0 {
		return nil
	}
	_, err := draftsOf(DefaultConfig(), members)
	return err
}

// Decide is the package's Decide, with each store split into its two areas.
func (d DomainConfig) Decide(config Config, members ...Outlook) ([]*Plan, error) {
	config, err := config.normalised()
	if err == nil {
		err = d.Check()
	}
	if err != nil {
		return nil, err
	}
	joint := strings.EqualFold(string(d.Rule), string(Joint))
	if config.Policy != Utility || joint && d.Local == 0 {
		return Decide(config, members...)
	}
	drafts, err := draftsOf(config, members)
	if err != nil {
		return nil, err
	}
	if !joint {
		d.spill(drafts)
	} else if err := d.solveAreas(config, members, drafts); err != nil {
		return nil, err
	}
	for _, s := range drafts {
		s.honourPins()
	}
	return plansOf(drafts), nil
}

func (d DomainConfig) localBytes(capacity int64) int64 { return int64(d.Local * float64(capacity)) }
