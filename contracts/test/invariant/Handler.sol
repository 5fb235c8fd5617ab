// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Kind, Pact} from "../../src/Messages.sol";
import {PactBook} from "../../src/PactBook.sol";
import {Registry} from "../../src/Registry.sol";
import {SLOT, WINDOW} from "../fixtures/Market.sol";
import {
    BUDGET,
    EDGE,
    FUNDS,
    Parties,
    PROVIDER,
    QUOTA,
    RIVAL,
    SHARE,
    SIZE,
    TERM
} from "../fixtures/Parties.sol";
import {deploy, VM} from "../Vm.sol";
import {Cooperation} from "./Cooperation.sol";
import {Record} from "./Ledger.sol";
import {Reached} from "./Player.sol";

/// @notice Plays every party, in any order. A step that may be refused is tried, and the ledger
/// judges it if it goes through. A step that must go through is called bare, so a revert fails the run.
contract Handler is Cooperation {
    constructor(address asset) {
        parties = Parties(deploy("Parties", abi.encode(asset)));
        c = parties.contracts();
        worth[PROVIDER] = worth[EDGE] = worth[RIVAL] = FUNDS;
        orders.push(parties.open(PROVIDER, 0, parties.terms(), BUDGET));
        _newAgent();
        _sign();
        _meetPeers();
    }

    /// @notice One step. Work on pacts is the likeliest, as a pact needs several steps to get anywhere.
    function step(uint256 seed) external {
        _random = seed;
        uint256 choice = _roll(20);
        // A recent pact, which may be unregistered or closed.
        Record storage r = records[records.length - 1 - _roll(Math.min(records.length, 4))];
        if (choice == 0) _moveMoney();
        else if (choice == 1) _changeOrders();
        else if (choice == 2) _passTime(_roll(WINDOW));
        else if (choice == 3) _passTime(_roll(2 * SLOT));
        else if (choice < 6) _sign();
        else if (choice < 9) _register(r);
        else if (r.pact.kind == Kind.Holding) _workOnHolding(r);
        else _workOnTask(r);
        if (_roll(2) == 0) _cooperate();
    }

    /// @notice Lets every deadline pass, has a stranger close everything, and empties the vault.
    function windDown() external {
        for (uint256 i = 0; i < TERM * SLOT / WINDOW + 3; ++i) {
            _passTime(WINDOW);
        }
        for (uint256 i = 0; i < orders.length; ++i) {
            _sweep(orders[i]);
        }
        for (uint256 i = 0; i < records.length; ++i) {
            if (_isOpen(records[i])) _close(records[i]);
        }
        _endCooperation();
        for (uint256 i = 0; i < wallets.length; ++i) {
            _withdraw(wallets[i], worth[wallets[i]]);
        }
        VM.assertEq(c.vault.locked(), 0, "still locked");
        VM.assertEq(_held(), 0, "still held");
    }

    function _moveMoney() private {
        address wallet = wallets[_roll(3)];
        _withdraw(wallet, _roll(c.vault.balanceOf(wallet) + 1));
        uint256 amount = _roll(FUNDS);
        parties.fund(wallet, amount);
        worth[wallet] += amount;
    }

    function _withdraw(address wallet, uint256 amount) private {
        VM.prank(wallet);
        c.vault.withdraw(payable(wallet), amount);
        worth[wallet] -= amount;
    }

    function _changeOrders() private {
        bytes32 order = orders[_roll(orders.length)];
        address agent = agents[_roll(agents.length)];
        uint256 choice = _roll(4);
        if (choice == 0) {
            uint96 amount = uint96(_roll(AGENT_CAP));
            VM.prank(agent);
            try c.orderBook.topUp(order, amount, amount / 2) {
                funded[agent] += amount + amount / 2;
            } catch {}
        } else if (choice == 1) {
            VM.prank(PROVIDER);
            c.registry.revoke(agents[agents.length - 1]);
            _newAgent();
        } else {
            VM.prank(PROVIDER);
            try c.orderBook.close(order) {} catch {}
            try parties.open(PROVIDER, bytes32(orders.length), parties.terms(), BUDGET) returns (bytes32 id) {
                orders.push(id);
            } catch {}
        }
    }

    function _sweep(bytes32 order) private {
        try c.orderBook.sweep(order) {
            ++reached[Reached.Swept];
        } catch {}
    }

    function _newAgent() private {
        uint256 key = 100 + agents.length;
        agents.push(VM.addr(key));
        parties.setKey(VM.addr(key), key);
        VM.prank(PROVIDER);
        c.registry.authorize(agents[key - 100], AGENT_CAP);
    }

    /// @dev The honest edge acts as late as it can. Time moves by a window at most, as an outage may.
    function _passTime(uint256 duration) private {
        uint256 later = VM.getBlockTimestamp() + duration;
        for (uint256 i = 0; i < records.length; ++i) {
            Record storage r = records[i];
            if (!_isOpen(r) || later < _deadline(r)) continue;
            if (r.pact.edge == EDGE) _defend(r);
            else if (VM.getBlockTimestamp() >= _deadline(r) && _roll(2) == 0) _close(r);
        }
        _collectSales(later);
        VM.warp(later);
        VM.roll(VM.getBlockNumber() + duration);
        _sweep(orders[_roll(orders.length)]);
    }

    function _defend(Record storage r) private {
        if (r.pact.kind == Kind.Holding) {
            _challenge(r);
            _prove(r);
        } else {
            _claim(r);
            for (uint256 i = 0; i < 3; ++i) {
                _post(r, i, r.served[i]);
            }
            _close(r);
        }
        VM.assertTrue(r.closed, "honest edge could not collect");
        ++reached[Reached.Defended];
    }

    function _sign() private {
        Pact memory p = parties.pact(Kind(_roll(2)), orders[orders.length - 1]);
        // Now and then far ahead, which must be refused until its time comes.
        p.slot += uint40(_roll(_roll(8) == 0 ? TERM : 2));
        p.seat = uint16(_roll(2));
        p.providerAgent = _roll(2) == 0 ? PROVIDER : agents[agents.length - 1];
        if (_roll(2) == 0) p.edge = p.edgeAgent = RIVAL;
        Record storage r = records.push();
        r.pact = p;
        // The same pact signed twice is one pact.
        for (uint256 i = 0; i + 1 < records.length; ++i) {
            if (keccak256(abi.encode(records[i].pact)) == keccak256(abi.encode(p))) return records.pop();
        }
    }

    function _register(Record storage r) private {
        try parties.register(r.pact) {
            _opened(r);
        } catch (bytes memory reason) {
            if (r.closed && bytes4(reason) == PactBook.SlotTaken.selector) ++reached[Reached.ReplayRefused];
            if (bytes4(reason) == Registry.CapExceeded.selector) ++reached[Reached.CapRefused];
        }
    }

    function _workOnHolding(Record storage r) private {
        uint256 choice = _roll(12);
        if (choice == 0) {
            try parties.accept(r.pact) {
                _closed(r, r.pact.pay, false);
                ++reached[Reached.Accepted];
            } catch {}
        } else if (choice == 1) {
            try c.prefetch.pin(parties.id(r.pact)) {} catch {}
        } else if (choice < 4) {
            _prove(r);
        } else if (choice < 8) {
            _challenge(r);
        } else {
            _close(r);
        }
    }

    function _challenge(Record storage r) private {
        try c.prefetch.challenge(r.pact) {
            (, uint8 samples,) = c.prefetch.challenges(parties.id(r.pact));
            if (samples > 16) ++reached[Reached.Redrawn];
            VM.roll(VM.getBlockNumber() + 2);
        } catch {}
    }

    /// @dev The rival has kept one leaf, too little to pass by luck in any number of runs.
    function _prove(Record storage r) private {
        try parties.prove(r.pact, r.pact.edge == EDGE ? SIZE : 256) {
            VM.assertTrue(r.pact.edge == EDGE, "rent without the content");
            _closed(r, r.pact.pay, false);
            ++reached[Reached.Proved];
        } catch {}
    }

    function _workOnTask(Record storage r) private {
        uint256 choice = _roll(16);
        uint256 grant = _roll(3);
        if (choice < 6) {
            // An honest edge has stopped serving by the time it claims.
            if (!r.hasClaim && !r.closed) {
                r.served[grant] = uint64(Math.min(r.served[grant] + _roll(2 * QUOTA), QUOTA));
            }
        } else if (choice < 10) {
            _post(r, grant, r.served[grant] >> _roll(2));
        } else if (choice < 12) {
            uint96 total = uint96(_roll(SHARE + QUOTA));
            try parties.state(r.pact, total) {
                r.stated = uint96(Math.max(r.stated, total));
            } catch {}
        } else if (choice == 12) {
            _claim(r);
        } else if (choice == 13) {
            uint96 total = _total(r);
            try parties.settle(r.pact, total) {
                _closed(r, Math.max(total, _backed(r)), false);
                ++reached[Reached.Settled];
            } catch {}
        } else {
            _close(r);
        }
    }

    function _post(Record storage r, uint256 grant, uint64 fee) private {
        try parties.deliver(r.pact, grant, fee) {
            r.posted[grant] = uint64(Math.max(r.posted[grant], fee));
        } catch {}
    }

    function _claim(Record storage r) private {
        uint96 total = _total(r);
        try parties.claim(r.pact, total) {
            (r.hasClaim, r.claimed) = (true, uint96(Math.max(r.claimed, total)));
        } catch {}
    }

    /// @dev The call that anyone may make at any time, and that must work once the deadline has passed.
    function _close(Record storage r) private {
        bool overdue = VM.getBlockTimestamp() >= _deadline(r);
        if (r.pact.kind == Kind.Holding) {
            try c.prefetch.rollBack(r.pact) {
                VM.assertTrue(overdue, "rolled back early");
                _closed(r, 0, true);
                ++reached[Reached.RolledBack];
            } catch {}
        } else {
            bool honoured = _honoured(r);
            bool due = honoured ? VM.getBlockTimestamp() >= _deadline(r) - WINDOW : overdue;
            try c.delivery.close(r.pact) {
                VM.assertTrue(due, "closed early");
                _closed(r, _backed(r), !honoured);
                ++reached[honoured ? Reached.Backed : Reached.Forfeited];
                if (_backed(r) > SHARE) ++reached[Reached.ShareExceeded];
            } catch {
                VM.assertTrue(!due || !_isOpen(r), "cannot be closed when due");
            }
        }
        VM.assertTrue(!overdue || !_isOpen(r), "cannot be closed after its deadline");
    }

    function _total(Record storage r) private returns (uint96) {
        return _sum(r.served) + (r.pact.edge == EDGE ? 0 : uint96(_roll(2) * QUOTA));
    }
}
