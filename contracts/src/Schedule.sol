// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

/// @title The market's slots and deadlines.
/// @notice Work for slot s is over when slot s + 1 ends, because grants outlive their slot by one.
/// From then a pact has one settlement window to be registered and one more to be backed, so a pact
/// that the other side registers at the last moment still leaves a whole window to answer in.
abstract contract Schedule {
    /// @dev A committee serves for one period.
    uint40 internal constant PERIOD_SLOTS = 8;

    uint256 public immutable SLOT_SECONDS;
    uint256 public immutable WINDOW_SECONDS;

    constructor(uint32 slotSeconds, uint32 windowSeconds) {
        SLOT_SECONDS = slotSeconds;
        WINDOW_SECONDS = windowSeconds;
    }

    function _currentSlot() internal view returns (uint40) {
        return uint40(block.timestamp / SLOT_SECONDS);
    }

    function _currentPeriod() internal view returns (uint40) {
        return _currentSlot() / PERIOD_SLOTS;
    }

    function _pastRegistration(uint40 slot) internal view returns (bool) {
        return _past(slot, 1);
    }

    function _pastDeadline(uint40 slot) internal view returns (bool) {
        return _past(slot, 2);
    }

    function _past(uint256 slot, uint256 windows) private view returns (bool) {
        // A 40-bit slot times 32-bit seconds cannot overflow.
        unchecked {
            return block.timestamp >= (slot + 2) * SLOT_SECONDS + windows * WINDOW_SECONDS;
        }
    }
}
