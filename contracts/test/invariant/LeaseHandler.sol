// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Leases} from "../../src/Leases.sol";
import {Balance, Kind, Line, Messages, Pact} from "../../src/Messages.sol";
import {Terms} from "../../src/OrderBook.sol";
import {Balances, sides} from "../fixtures/Balances.sol";
import {Contracts, SLOT, WINDOW} from "../fixtures/Market.sol";
import {CAP, EDGE, EDGE_AGENT, FUNDS, Parties, PROVIDER, PROVIDER_AGENT} from "../fixtures/Parties.sol";
import {deploy, VM} from "../Vm.sol";

/// @notice The states that a run must visit for the invariants to mean anything.
enum Seen {
    PaidByBalance,
    PaidByEscrow,
    PaidByEscrowThenCovered,
    CoveredWhileOpen,
    CoveredRefused,
    RolledBack,
    OldRefused,
    Ended,
    ClosedTogether,
    Expired
}

/// @notice Has two sides sign true balances, and then sends those and their pacts in any order, late,
/// in part or never. It reckons the edge's pay pact by pact, each at most once, and never from totals.
/// Budgets and caps do not run out here, so the reckoning must be exact.
contract LeaseHandler {
    /// @param under The lease that it was registered under, and `signedIn` the last whose balances
    /// include it, from `serial` on. Both are the lease's number plus one, or zero for none.
    struct Work {
        Pact pact;
        uint96 worth;
        bool registered;
        bool closed;
        bool paid;
        uint32 under;
        uint32 signedIn;
        uint32 serial;
    }

    struct Signed {
        Balance balance;
        Line[2] lines;
    }

    uint96 private constant PAY = 500;
    uint96 private constant DEPOSIT = 70;
    uint40 private constant TERM = 5000;

    mapping(Seen => uint256) public seen;

    Parties private _parties;
    Balances private _balances;
    Contracts private _c;
    bytes32[2] private _orders;
    uint256 private _random;

    Work[] private _work;
    Signed[] private _signed;
    mapping(bytes32 pact => bool) private _known;
    mapping(uint32 number => uint32 serial) private _redeemed;
    uint40 private _covered;
    uint256 private _earned;
    uint256 private _forfeited;
    uint256 private _open;

    constructor() {
        _parties = Parties(deploy("Parties", abi.encode(address(0))));
        _c = _parties.contracts();
        _balances = Balances(deploy("Balances", abi.encode(_parties, _c.leaseEscrow)));
        Terms memory terms = _parties.terms();
        (terms.lastSlot, terms.deposit) = (_now() + TERM, DEPOSIT);
        for (uint256 i = 0; i < 2; ++i) {
            _orders[i] = _parties.open(PROVIDER, bytes32(i), terms, CAP);
        }
        _signPact();
        _signBalance();
    }

    function step(uint256 seed) external {
        _random = seed;
        uint256 choice = _roll(32);
        Work storage w = _work[_work.length - 1 - _roll(Math.min(_work.length, 5))];
        if (choice < 5) VM.warp(VM.getBlockTimestamp() + _roll(choice == 0 ? 2 * WINDOW : 2 * SLOT));
        else if (choice < 10) _signPact();
        else if (choice < 15) _signBalance();
        else if (choice < 20) _redeem(_signed[_signed.length - 1 - _roll(Math.min(_signed.length, 3))]);
        else if (choice < 24) _register(w);
        else if (choice < 27) _pay(w);
        else if (choice < 29) _closeAll();
        else if (choice < 31) _closeLease();
        else _end();
    }

    /// @notice Both sides vanish. A stranger closes everything, and nothing may stay locked.
    function windDown() external {
        VM.warp(VM.getBlockTimestamp() + TERM * SLOT + 3 * WINDOW);
        _c.orderBook.sweep(_orders[0]);
        _closeAll();
        _closeLease();
        _c.orderBook.sweep(_orders[1]);
        VM.assertTrue(_lease().status == Leases.Status.None, "lease left");
        VM.assertEq(_c.vault.locked(), 0, "still locked");
        check();
    }

    function check() public view {
        Leases.Lease memory lease = _lease();
        uint256 staked = lease.bond + _open * DEPOSIT;
        uint256 promised = _c.reserves.total(Messages.reserveKey(Messages.id(sides()), lease.number));
        promised += _open * PAY;
        uint256 budgets = 0;
        for (uint256 i = 0; i < 2; ++i) {
            (uint256 rent, uint256 delivery) = _c.orderBook.budgets(_orders[i]);
            budgets += rent + delivery;
        }
        VM.assertEq(_c.vault.locked(), budgets + promised + staked, "locked");
        VM.assertEq(_c.vault.balanceOf(EDGE) + staked + _forfeited, FUNDS + _earned, "edge");
        VM.assertEq(
            _c.vault.balanceOf(PROVIDER) + budgets + promised + _earned, FUNDS + _forfeited, "provider"
        );
        (, uint96 spent,,) = _c.registry.agents(PROVIDER, PROVIDER_AGENT);
        VM.assertEq(spent, promised + _earned, "provider's agent");
        (, spent,,) = _c.registry.agents(EDGE, EDGE_AGENT);
        VM.assertEq(spent, staked + _forfeited, "edge's agent");
        VM.assertEq(lease.covered, _covered, "covered");
    }

    function _signPact() private {
        Pact memory p = _parties.pact(Kind(_roll(2)), _orders[_roll(2)]);
        (p.slot, p.pay, p.deposit, p.size) = (p.slot + uint40(_roll(2)), PAY, DEPOSIT, uint64(PAY / 10));
        bytes32 id = _parties.id(p);
        if (_known[id]) return;
        _known[id] = true;
        Work storage w = _work.push();
        w.pact = p;
        w.worth = p.kind == Kind.Holding ? PAY : uint96(_roll(PAY));
    }

    /// @dev Totals leave out only what was rolled back, or registered outside this lease.
    function _signBalance() private {
        Leases.Lease memory lease = _lease();
        Signed storage s = _signed.push();
        Balance storage b = s.balance;
        (b.lease, b.number, b.serial) = (Messages.id(sides()), lease.number, uint32(_signed.length));
        (b.slot, b.lastSlot, b.bond) = (_covered, _now() + uint40(_roll(60)), uint96(_roll(4 * DEPOSIT)));
        if (lease.status != Leases.Status.None) (b.slot, b.closing) = (_now() - 1, _roll(6) == 0);
        for (uint256 i = 0; i < 2; ++i) {
            s.lines[i] = Line(_orders[i], 0, 0, uint96(_roll(3 * PAY)), uint96(_roll(3 * PAY)));
        }
        uint32 current = lease.number + 1;
        for (uint256 i = 0; i < _work.length; ++i) {
            Work storage w = _work[i];
            if (w.signedIn != current) {
                if (w.pact.slot <= _covered || w.pact.slot > b.slot) continue;
                if (w.registered && (w.under != current || (w.closed && !w.paid))) continue;
                (w.signedIn, w.serial) = (current, b.serial);
            }
            Line storage line = s.lines[_lineOf(w)];
            if (w.pact.kind == Kind.Holding) line.rent += w.worth;
            else line.fees += w.worth;
        }
    }

    function _redeem(Signed storage s) private {
        Balance memory b = s.balance;
        if (b.closing) _maybePayAll();
        Line[] memory lines = new Line[](2);
        (lines[0], lines[1]) = (s.lines[0], s.lines[1]);
        uint256 part = _roll(5);
        (uint256 first, uint256 end) = part < 2 ? (part, part + 1) : (0, 2);
        Leases.Lease memory lease = _lease();
        bool old = b.number != lease.number || b.serial < _redeemed[b.number];
        try _balances.redeem(b, lines, first, end) {
            VM.assertTrue(!old, "an old balance beat a newer one");
            (_redeemed[b.number], _covered) = (b.serial, b.slot);
            _notePaid(b, first, end);
            if (_lease().number > b.number) ++seen[Seen.ClosedTogether];
        } catch {
            bool running = lease.status == Leases.Status.Open || lease.status == Leases.Status.Ending;
            VM.assertTrue(old || !running, "a newer balance was refused");
            if (old) ++seen[Seen.OldRefused];
        }
    }

    function _notePaid(Balance memory b, uint256 first, uint256 end) private {
        for (uint256 i = 0; i < _work.length; ++i) {
            Work storage w = _work[i];
            if (w.signedIn != b.number + 1 || w.serial > b.serial) continue;
            if (_lineOf(w) < first || _lineOf(w) >= end) continue;
            if (!w.paid) _credit(w, Seen.PaidByBalance);
            else if (w.closed) ++seen[Seen.PaidByEscrowThenCovered];
        }
    }

    function _register(Work storage w) private {
        try _parties.register(w.pact) {
            VM.assertTrue(!w.registered && w.pact.slot > _covered, "registered again, or though covered");
            w.registered = true;
            ++_open;
            Leases.Lease memory lease = _lease();
            if (lease.status != Leases.Status.None) w.under = lease.number + 1;
        } catch (bytes memory reason) {
            if (bytes4(reason) == Leases.PactCovered.selector) ++seen[Seen.CoveredRefused];
        }
    }

    function _pay(Work storage w) private {
        if (!w.registered || w.closed) return;
        if (w.pact.kind == Kind.Holding) _parties.accept(w.pact);
        else _parties.settle(w.pact, w.worth);
        if (!_noteClosed(w)) _credit(w, Seen.PaidByEscrow);
    }

    /// @dev An open pact keeps its lease from being deleted, so without this there would seldom be a next lease.
    function _maybePayAll() private {
        if (_roll(3) == 0) return;
        for (uint256 i = 0; i < _work.length; ++i) {
            _pay(_work[i]);
        }
    }

    /// @dev Closes every pact that anyone may close.
    function _closeAll() private {
        for (uint256 i = 0; i < _work.length; ++i) {
            Work storage w = _work[i];
            if (!w.registered || w.closed) continue;
            if (VM.getBlockTimestamp() < (w.pact.slot + 2) * SLOT + 2 * WINDOW) {
                if (!_isCovered(w)) continue;
                _c.pactBook.dismiss(w.pact);
            } else if (w.pact.kind == Kind.Holding) {
                _c.prefetch.rollBack(w.pact);
            } else {
                _c.delivery.close(w.pact);
            }
            if (_noteClosed(w)) continue;
            _forfeited += DEPOSIT;
            ++seen[Seen.RolledBack];
        }
    }

    function _noteClosed(Work storage w) private returns (bool covered) {
        w.closed = true;
        --_open;
        covered = _isCovered(w);
        if (covered) ++seen[Seen.CoveredWhileOpen];
    }

    function _credit(Work storage w, Seen how) private {
        VM.assertTrue(!w.paid, "paid twice");
        w.paid = true;
        _earned += w.worth;
        ++seen[how];
    }

    function _end() private {
        if (_lease().status != Leases.Status.Open) return;
        VM.prank(_roll(2) == 0 ? PROVIDER : EDGE_AGENT);
        _c.leaseEscrow.end(sides());
        ++seen[Seen.Ended];
    }

    function _closeLease() private {
        Leases.Lease memory lease = _lease();
        bool due = lease.status != Leases.Status.None
            && VM.getBlockTimestamp() >= (lease.lastSlot + 2) * SLOT + WINDOW;
        try _balances.close(_orders[0], _orders[1]) {
            VM.assertTrue(due, "closed early");
            ++seen[Seen.Expired];
        } catch {
            VM.assertTrue(!due, "cannot be closed when due");
        }
    }

    function _roll(uint256 faces) private returns (uint256) {
        _random = uint256(keccak256(abi.encode(_random)));
        return _random % faces;
    }

    function _isCovered(Work storage w) private view returns (bool) {
        return w.under != 0 && w.pact.slot <= _covered;
    }

    function _lineOf(Work storage w) private view returns (uint256) {
        return w.pact.order == _orders[0] ? 0 : 1;
    }

    function _lease() private view returns (Leases.Lease memory) {
        return _c.leases.leases(Messages.id(sides()));
    }

    function _now() private view returns (uint40) {
        return uint40(VM.getBlockTimestamp() / SLOT);
    }
}
