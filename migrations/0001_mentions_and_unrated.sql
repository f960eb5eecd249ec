ALTER TABLE `channels` ADD `ping` text;--> statement-breakpoint
ALTER TABLE `accounts` ADD `mentions_off` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `tees` ADD `unrated` integer DEFAULT false NOT NULL;