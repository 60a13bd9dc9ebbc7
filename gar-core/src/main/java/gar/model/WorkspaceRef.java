package gar.model;

/**
 * What is remembered of a workspace by things that may outlive it: undo, launches and visits.
 *
 * @param temporary whether it goes when it is left empty, and so may be made again by its name
 */
public record WorkspaceRef(WorkspaceId id, String name, String output, boolean temporary) {}
