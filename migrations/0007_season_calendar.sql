CREATE TABLE `plans` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`player_id` integer NOT NULL,
	`first` text NOT NULL,
	`last` text NOT NULL,
	`answer` text NOT NULL,
	`sub_for` integer,
	`teeoff` text,
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`sub_for`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE set null
);
--> statement-breakpoint
CREATE INDEX `plans_player` ON `plans` (`player_id`);--> statement-breakpoint
CREATE INDEX `plans_sub_for` ON `plans` (`sub_for`);--> statement-breakpoint
ALTER TABLE `players` ADD `teeoff` text DEFAULT 'any' NOT NULL;--> statement-breakpoint
ALTER TABLE `seasons` ADD `first_day` text;--> statement-breakpoint
ALTER TABLE `seasons` ADD `last_day` text;--> statement-breakpoint
ALTER TABLE `seasons` ADD `days_off` text DEFAULT '[]' NOT NULL;--> statement-breakpoint
ALTER TABLE `seasons` ADD `ended_on` text;--> statement-breakpoint
ALTER TABLE `signups` ADD `teeoff` text;