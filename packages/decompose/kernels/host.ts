/** Whether the solve is past its time or was aborted. */
export declare function shouldStop(): bool;
